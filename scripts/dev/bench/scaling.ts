import { cpSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUNDLED_SOURCES } from '../../locations.ts';
import { buildArguments } from './commands.ts';
import { compared, sideBySide } from './measure.ts';
import type { Measurement } from './measure.ts';
import { CLI, peakMemory, runNode } from './processes.ts';

const ANNEXES = 12;
const ROUNDS = 2;
const DIFFERENCES_FOUND = 1;

/** A made-up ETA: the general part of ETA-06/0106, and its annex D1 over and over under new names. */
function textWithAnnexes(count: number): string {
  const text = readFileSync(join(BUNDLED_SOURCES, 'ETA-06-0106/2016-12-06/text.txt'), 'utf8');
  const start = text.lastIndexOf('Annex D1 –');
  const annex = text.slice(start, text.lastIndexOf('\n', text.indexOf('AB90', start)) + 1);
  const copies = Array.from({ length: count }, (_, index) =>
    annex.replace(/D1(?=-| –)/g, `D${index + 1}`).replace(/ABR ?90/g, `ABX${1000 + index}`),
  );
  return (text.slice(0, start) + copies.join('')).replaceAll('06/0106', '99/0106');
}

function fileWith(scratch: string, text: string): string {
  const file = join(mkdtempSync(join(scratch, 'annexes-')), 'made-up.txt');
  writeFileSync(file, text);
  return file;
}

/** The bundled sources several times, each copy under made-up numbers. */
function copiesOfSources(scratch: string, copies: number): string {
  const folder = mkdtempSync(join(scratch, 'sources-'));
  for (let copy = 0; copy < copies; copy++)
    cpSync(BUNDLED_SOURCES, join(folder, String(80 + copy)), { recursive: true });
  for (const path of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const [, year, ownYear, number] = /^(\d\d).ETA-(\d\d)-(\d{4}).*text\.txt$/.exec(path) ?? [];
    if (!year) continue;
    const file = join(folder, path);
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll(`${ownYear}/${number}`, `${year}/${number}`));
  }
  return folder;
}

/** `prepare` makes the input at a scale, and gives the arguments for each run on it. */
async function tenfold(
  name: string,
  prepare: (scale: number) => () => string[],
  status = 0,
): Promise<Measurement[]> {
  const [small, large] = [prepare(1), prepare(10)];
  const work = { ours: () => runNode(large(), status), theirs: () => runNode(small(), status) };
  return [
    await sideBySide(`${name}, time`, 12, ROUNDS, work),
    compared(`${name}, memory`, 12, peakMemory(large(), status), peakMemory(small(), status), 'MB'),
  ];
}

export async function measureScaling(scratch: string): Promise<Measurement[]> {
  const annexes = `${10 * ANNEXES} annexes / ${ANNEXES}`;
  return [
    ...(await tenfold(`build of ${annexes}`, (scale) => {
      const file = fileWith(scratch, textWithAnnexes(scale * ANNEXES));
      return () => [CLI, ...buildArguments(scratch, file)];
    })),
    ...(await tenfold('build of ten times the ETAs / once', (scale) => {
      const folder = copiesOfSources(scratch, scale);
      return () => [CLI, ...buildArguments(scratch, folder)];
    })),
    ...(await tenfold(
      `diff of ${annexes}`,
      (scale) => {
        const text = textWithAnnexes(scale * ANNEXES);
        const files = [text, text.replaceAll('\t4,6\t', '\t4,5\t')].map((side) => fileWith(scratch, side));
        return () => [CLI, 'diff', ...files];
      },
      DIFFERENCES_FOUND,
    )),
  ];
}
