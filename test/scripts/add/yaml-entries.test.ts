import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { withoutEntries } from '../../../scripts/add/yaml-entries.ts';

describe('taking entries out of a YAML file', () => {
  const FIRST = "  # First.\n  - name: 'a'\n    sizes: [ 1,  2 ]\n";
  const SECOND = '  # Second.\n  - name: "b" # kept as typed\n    size: 2.50\n';

  it('cuts an entry with its comment, and leaves the rest as it was typed', () => {
    const text = `# Head.\nlist:\n${FIRST}${SECOND}end: 1\n`;
    expect(withoutEntries(text, [['list', 0]])).toBe(`# Head.\nlist:\n${SECOND}end: 1\n`);
    expect(withoutEntries(text, [['list', 1]])).toBe(`# Head.\nlist:\n${FIRST}end: 1\n`);
  });

  it('keeps the neighbours of an entry that shares its line', () => {
    expect(parse(withoutEntries('map: { a: 1, b: 2 }\n', [['map', 'a']]))).toEqual({ map: { b: 2 } });
  });
});
