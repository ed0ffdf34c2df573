import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { extractIssue } from '../../../extract/extract-issue.ts';
import { textToLines } from '../../../extract/read/lines.ts';
import { compileExpression } from '../../../schema/expression/compile.ts';
import { parseExpression } from '../../../schema/expression/parse.ts';

function extract(folder: string) {
  const read = (name) => readFileSync(new URL(`../../../sources/${folder}/${name}`, import.meta.url), 'utf8');
  return extractIssue(textToLines(read('text.txt')), parse(read('recipe.yaml')));
}

const anchors = extract('ETA-07-0137/2010-01-01');
const atf = extract('ETA-07-0290/2013-06-27');
const beams = extract('ETA-09-0301/2013-06-25');
const capacities = [anchors, atf, beams].flatMap((issue) => issue.capacities);

const STRONG_HEADER = { n_H: 99, R_lat: 99, R_ax: 99, n_J: 15, rho_k: 350, B_H: 100 };
const NAIL = { kmod: 0.8, R_lat: 2, R_ax: 0.5 };

test.each([
  // The maker's catalogue of 2015.
  ['ATF 55x150:FZ:rotation-prevented', STRONG_HEADER, 15.53],
  ['ATF 55x150:FZ:rotation-free', STRONG_HEADER, 12.43],
  ['ATF 55x150:FX:rotation-free', STRONG_HEADER, 12.43 / 4],
  // B.10 with I_p/z_max = 156, in kN.
  [
    'ATF 55x110:FZ:rotation-prevented',
    { ...STRONG_HEADER, n_H: 4, R_lat: 2, R_ax: 1 },
    1 / Math.hypot(1 / 8, 10 / 156),
  ],
  ['BB 125x70:FY', { kmod: 0.8, rho_k: 350, gamma_M: 1.3, e_J: 25 }, (7.73 * 0.8) / (1 + 150 / 125) / 1.3],
  ['BB 90x70:FZ', { kmod: 1, rho_k: 700, gamma_M: 1 }, 8.78 * Math.sqrt(460 / 350)],
  ['Micro 96:2x:F4', { ...NAIL, b: 50, e: 100 }, ((0.48 + 1.19 * 1.6) * 50 + 0.48 * 22.5 + 7.1 * 1.6) / 100],
  ['Midi 130:2x:CNA4.0x50:F5:M', { ...NAIL, b: 78, e: 200 }, (5.4 * 100) / 200],
  ['Maxi 190:6+6:2x:CNA4.0x40:F3:S', {}, 5],
  ['Maxi 190:6+6:1x:CNA4.0x50:F4', { kmod: 1.1, e: 53 }, 2.57],
  ['Maxi 190:6+6:1x:CNA4.0x50:F5', { kmod: 0.8, e: 88 }, 0.8],
  // At f_lim itself, the lower of the two pieces.
  ['Maxi 190:3+3:1x:CNA4.0x40:F1', { kmod: 1, f: 48 }, 94 / 72],
  ['210E:4+4:1x:F3', { kmod: 1, R_lat: 9 }, 81 / 60],
  ['210E:3+3:1x:F2', { kmod: 1, R_lat: 9 }, 81 / 70],
  ['PSTD180/30/1.5:2x:F2', { ...NAIL, e: 100 }, (55 * 0.4 + 94.4) / 100 + 0.8],
  ['MTS30:7+7:1x:F1', NAIL, 4.02],
  ['A35:beam-column:2x:FC2', NAIL, 2.21 * 1.6 + 0.24],
  ['PFU170:3+3:1x:F1', { kmod: 1, R_lat: 9 }, 5.2],
])('%s', (id, inputs, kilonewtons) => {
  const { expression } = capacities.find((capacity) => capacity.id === id)!;
  expect(compileExpression(parseExpression(expression!))(inputs)).toBeCloseTo(kilonewtons, 2);
});

test('every display formula of the three approvals is extracted or is no data', () => {
  const entries = [anchors, atf, beams].flatMap(({ ledger }) =>
    ledger.filter(({ block }) => block === 'formula'),
  );
  expect(new Set(entries.map(({ outcome }) => outcome))).toEqual(new Set(['extracted', 'not-data']));
});

test('the beam connectors have design values, and none upward', () => {
  const own = beams.capacities.filter(({ product }) => product === 'BB 90x70');
  expect(own.map(({ force, basis }) => `${force} ${basis}`)).toEqual(['FX design', 'FY design', 'FZ design']);
});

test('a symbol that the recipe reads as another is a finding on the capacities', () => {
  const { findings } = anchors.capacities.find(({ id }) => id === 'Maxi 190:6+6:1x:CNA4.0x50:F5')!;
  expect(findings).toEqual([expect.stringMatching(/^doubtful-reading/)]);
});
