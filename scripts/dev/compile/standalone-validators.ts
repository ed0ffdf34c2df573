import standalone from 'ajv/dist/standalone/index.js';
import type { Plugin } from 'esbuild';
import { ajv, FORMATS } from '../../../schema/validate/validators.ts';

/** Puts ajv's generated code in place of validators.ts, which would compile the schemas at every start. */
export const standaloneValidators: Plugin = {
  name: 'standalone-validators',
  setup(build) {
    build.onLoad({ filter: /[\\/]validate[\\/]validators\.ts$/ }, () => {
      const code = standalone.default(
        ajv,
        Object.fromEntries(FORMATS.map((format) => [format, `${format}.schema.json`])),
      );
      return {
        contents: `${code}\nexport const validatorOf = (format) => ({ ${FORMATS.join(', ')} })[format];`,
      };
    });
  },
};
