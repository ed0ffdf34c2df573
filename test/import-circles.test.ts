import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, it } from 'vitest';
import { PACKAGE_ROOT } from '../scripts/locations.ts';

/** Imports of types, re-exports and imports on demand all count. */
const IMPORT = /(?:\bfrom |\bimport ?\(?)'(\.[^']*\.ts)'/g;

function importsByFile(): Map<string, string[]> {
  const files = ['schema', 'extract', 'dataset', 'scripts'].flatMap((folder) =>
    readdirSync(join(PACKAGE_ROOT, folder), { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('.ts'))
      .map((path) => join(PACKAGE_ROOT, folder, path)),
  );
  const importsOf = (file) =>
    [...readFileSync(file, 'utf8').matchAll(IMPORT)].map(([, path]) =>
      relative(PACKAGE_ROOT, join(dirname(file), path)),
    );
  return new Map(files.map((file) => [relative(PACKAGE_ROOT, file), importsOf(file)]));
}

function circlesIn(imports: Map<string, string[]>): string[] {
  const circles = new Set<string>();
  const done = new Set<string>();
  function visit(file: string, path: string[]) {
    if (path.includes(file)) circles.add([...path.slice(path.indexOf(file)), file].join(' → '));
    else if (!done.has(file)) {
      for (const next of imports.get(file) ?? []) visit(next, [...path, file]);
      done.add(file);
    }
  }
  for (const file of imports.keys()) visit(file, []);
  return [...circles];
}

it('finds a circle of imports', () => {
  const imports = new Map(Object.entries({ a: ['b', 'c'], b: ['c'], c: ['d'], d: ['b'] }));
  expect(circlesIn(imports)).toEqual(['b → c → d → b']);
});

it('the project has no circle of imports', () => {
  const imports = importsByFile();
  expect(imports.get(join('dataset', 'index.ts'))).toContain(join('dataset', 'catalogue.ts'));
  expect(circlesIn(imports)).toEqual([]);
});
