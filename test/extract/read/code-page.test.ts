import { existsSync, readdirSync, readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { extractIssue } from '../../../extract/extract-issue.ts';
import { readEta } from '../../../extract/read/read-bytes.ts';
import type { Issue } from '../../../schema/types.generated.ts';

const SOURCES = new URL('../../../sources/', import.meta.url);
const ISSUES = readdirSync(SOURCES)
  .filter((name) => name.startsWith('ETA-'))
  .flatMap((eta) => readdirSync(new URL(`${eta}/`, SOURCES)).map((date) => `${eta}/${date}`));

/** Part of the table by which Windows replaces a sign with a similar one. */
const BEST_FIT: Record<string, string> = { '≤': '=', '≥': '=', '√': 'v', '∙': '·', '⋅': '·', α: 'a', '₁': '1', '₂': '2', '₄': '4', '₅': '5' }; // prettier-ignore

const SAVED = {
  'with ? for what does not fit': (text: string) => iconv.encode(text, 'windows-1252'),
  'with best-fit signs': (text: string) =>
    iconv.encode(
      text.replace(/[^ -~]/g, (sign) => BEST_FIT[sign] ?? sign),
      'windows-1252',
    ),
};

const built = new Map<string, Promise<Issue>>();

function build(issue: string, way?: keyof typeof SAVED) {
  const file = (name: string) => new URL(`${issue}/${name}`, SOURCES);
  const yaml = (name: string) =>
    existsSync(file(name)) ? parse(readFileSync(file(name), 'utf8')) : undefined;
  const key = `${issue} ${way}`;
  if (!built.has(key)) {
    const bytes = readFileSync(file('text.txt'));
    const text = readEta(way ? SAVED[way](bytes.toString()) : bytes);
    built.set(
      key,
      text.then((lines) => extractIssue(lines, yaml('recipe.yaml'), yaml('corrections.yaml'))),
    );
  }
  return built.get(key)!;
}

/** An id is made of its record's keys. */
function servedBy({ capacities, boltFactors, durationFactors }: Issue) {
  return [
    ...capacities.map(({ id, basis, expression }) => expression && `${id} ${basis} ${expression}`),
    ...boltFactors.map(({ id, expression }) => expression && `bolt ${id} ${expression}`),
    ...durationFactors.map(({ id, factor }) => factor && `duration ${id} ${factor}`),
  ].filter(Boolean);
}

describe.each(Object.keys(SAVED) as (keyof typeof SAVED)[])('saved as Windows-1252 %s', (way) => {
  it.each(ISSUES)('%s serves nothing that its UTF-8 text does not', async (issue) => {
    const clean = new Set(servedBy(await build(issue)));
    const served = servedBy(await build(issue, way));
    expect(served.filter((value) => !clean.has(value))).toEqual([]);
    expect(served.length).toBeGreaterThan(clean.size / 2);
  });

  it('a cell that lost its ≤ is withheld with the cause, and the number beside it is served', async () => {
    const { capacities } = await build('ETA-06-0106/2016-12-06', way);
    const inTableD12 = (force: string) =>
      capacities.find(({ id }) => id === `ABR90:beam-beam:4+6:1x:CNA4.0x40:${force}:P`);
    expect(inTableD12('F5')).toMatchObject({
      expression: null,
      reason: expect.stringContaining('A sign was destroyed'),
    });
    expect(inTableD12('F2')).toMatchObject({ value: 1.7 });
  });
});
