import { builtinModules } from 'node:module';
import type { Plugin } from 'esbuild';

const BUILTIN = new RegExp(`^(?:node:.*|${builtinModules.join('|')})$`);

/** commander requires this module for subcommands that are programs of their own, and we have none. */
const UNUSED = 'node:child_process';

/** Takes Node's modules as they are. An `import` would load every part that they otherwise load on demand. */
export const builtinsOnDemand: Plugin = {
  name: 'builtins-on-demand',
  setup(build) {
    build.onResolve({ filter: BUILTIN }, ({ path, importer }) => ({
      path: path === UNUSED && /[\\/]commander[\\/]/.test(importer) ? 'none' : path,
      namespace: 'builtin',
    }));
    build.onLoad({ filter: /./, namespace: 'builtin' }, ({ path }) => ({
      contents: path === 'none' ? '' : `module.exports = process.getBuiltinModule('${path}');`,
    }));
  },
};
