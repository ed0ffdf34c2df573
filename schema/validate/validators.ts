import { readdirSync, readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import type { ValidateFunction } from 'ajv';

const FOLDER = new URL('../json/', import.meta.url);

/** The kinds of file that are validated, by the name of their schema. */
export const FORMATS = ['issue', 'index', 'recipe', 'corrections'] as const;
export type Format = (typeof FORMATS)[number];

/** Every schema of the project. `source` keeps the generated code, which the compiled command runs. */
export const ajv = new Ajv({
  strict: true,
  keywords: [{ keyword: 'x-unit', schemaType: 'string' }],
  allowUnionTypes: true,
  strictRequired: false,
  allErrors: true,
  verbose: true,
  inlineRefs: false,
  // Lengths only tell empty text from other text, and counting code points would take a fifth of the time.
  unicode: false,
  logger: false,
  code: { source: true, esm: true },
  schemas: readdirSync(FOLDER).map((file) => JSON.parse(readFileSync(new URL(file, FOLDER), 'utf8'))),
});

/** The compiled command has this module replaced by ajv's standalone code, and so compiles no schema. */
export function validatorOf(format: Format): ValidateFunction {
  return ajv.getSchema(`${format}.schema.json`) as ValidateFunction;
}
