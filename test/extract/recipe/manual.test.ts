import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { shapeFaults } from '../../../schema/validate/shape.ts';

const EXAMPLES = [...readFileSync('docs/recipes.md', 'utf8').matchAll(/^```yaml\n([^]*?)^```/gm)];

test.each(EXAMPLES.map(([, yaml], index) => [index + 1, yaml!]))(
  'example %i of the manual is a valid recipe',
  (_, yaml) => {
    expect(shapeFaults('recipe', parse(yaml))).toEqual([]);
  },
);
