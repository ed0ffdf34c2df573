import { readdirSync, writeFileSync } from 'node:fs';
import { compile } from 'json-schema-to-typescript';

const FOLDER = 'schema/json';

const properties = Object.fromEntries(
  readdirSync(FOLDER)
    .filter((file) => file !== 'common.schema.json')
    .sort()
    .map((file) => [file.replace('.schema.json', ''), { $ref: file }]),
);

// A $ref with a description beside it would be generated as a numbered copy (Source1, Source2, ...).
function describeBesideReference(_key: string, node: unknown): unknown {
  if (typeof node !== 'object' || node === null || !('$ref' in node) || !('description' in node)) return node;
  return { description: node.description, anyOf: [{ $ref: node.$ref }] };
}

const types = await compile(
  { description: 'Every schema, by file name.', type: 'object', additionalProperties: false, properties },
  'Schemas',
  {
    cwd: FOLDER,
    bannerComment: '// Generated from schema/json by `npm run generate`. Do not edit.',
    ignoreMinAndMaxItems: true,
    style: { singleQuote: true, printWidth: 110 },
    $refOptions: {
      parse: {
        json: {
          order: 1,
          canParse: true,
          parse: (file: { data: unknown }) => JSON.parse(String(file.data), describeBesideReference),
        },
      },
    },
  },
);
writeFileSync('schema/types.generated.ts', types);
