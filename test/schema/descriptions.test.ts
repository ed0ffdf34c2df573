import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { ajv } from '../../schema/validate/validators.ts';

/** Conditions only narrow fields that are declared, and described, elsewhere. */
const CONDITIONS = ['if', 'then', 'else', 'not', 'dependencies'];

function objectsIn(node, path) {
  if (typeof node !== 'object' || node === null) return [];
  const inner = Object.entries(node)
    .filter(([key]) => path.endsWith('/properties') || !CONDITIONS.includes(key))
    .flatMap(([key, child]) => objectsIn(child, `${path}/${key}`));
  return [node.type].flat().includes('object') ? [{ path, node }, ...inner] : inner;
}

describe.each(readdirSync(new URL('../../schema/json', import.meta.url)))('%s', (file) => {
  // Fetching a schema compiles it in ajv's strict mode.
  const objects = objectsIn(ajv.getSchema(file)!.schema, file);

  it('describes every field', () => {
    const undescribed = objects.flatMap(({ path, node }) =>
      Object.keys(node.properties ?? {})
        .filter((name) => !node.properties[name].description)
        .map((name) => `${path}/${name}`),
    );
    expect(undescribed).toEqual([]);
  });

  it('says of every object which keys it may have', () => {
    const open = objects.filter(({ node }) => [undefined, true].includes(node.additionalProperties));
    expect(open.map(({ path }) => path)).toEqual([]);
  });
});
