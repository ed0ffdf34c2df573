import { nameKey } from '../../schema/names.ts';
import type { Title } from '../vocabulary/titles.ts';
import { isEmpty } from '../grid/grid.ts';
import { namesIn } from './key-cell.ts';
import type { Lexicon } from './labels.ts';
import type { TableLine } from './lines.ts';
import type { LabelOf } from './sections.ts';
import { isNumber } from './value-cell.ts';

const NAMING: readonly Title['kind'][] = ['product', 'article'];

const OTHER_KEYS = ['force', 'direction', 'brackets', 'support', 'duration', 'fastener'] as const;

/** Of several lines that could name the products, one does: that whose names are known, or else the first of types. */
export function chooseNames(lines: readonly TableLine[], labelOf: LabelOf, lexicon: Lexicon): void {
  const textsOf = ({ cells }: TableLine): string[] =>
    cells.filter((cell) => !isEmpty(cell)).map((cell) => labelOf(cell).text);
  const isKnown = (line: TableLine): boolean =>
    textsOf(line).some((text) => namesIn(text, lexicon).every((name) => lexicon.names.has(nameKey(name))));
  const saysOtherKeys = ({ cells }: TableLine): boolean =>
    cells
      .map(labelOf)
      .some(
        ({ meaning, unknown, text }) =>
          unknown.length === 0 && /[a-z]{3}|[_,]/.test(text) && OTHER_KEYS.some((key) => meaning[key]),
      );
  const isSerial = (line: TableLine): boolean =>
    line.cells.every((cell, index) => isNumber(cell) && Number(cell.text) === index + 1);
  const isNameless = (line: TableLine): boolean =>
    line.labels.length === 0 &&
    line.title?.kind === 'phrase' &&
    line.cells.every(
      (cell) => isEmpty(cell) || (/^[A-Z][A-Z\d/. -]*\d/.test(cell.text) && labelOf(cell).unknown.length > 0),
    );
  for (const line of lines) {
    if (
      line.title?.kind === 'product' &&
      line.title.name.endsWith('s') &&
      textsOf(line).every((text) => /^[1-4]$/.test(text))
    )
      line.title = { kind: 'brackets', name: line.title.name };
  }
  const candidates = lines.filter(
    (line) => (line.title && NAMING.includes(line.title.kind)) || isNameless(line),
  );
  for (const line of candidates) {
    if (saysOtherKeys(line)) line.title = { kind: 'phrase', name: '' };
  }
  const open = candidates.filter(
    (line) => !saysOtherKeys(line) && !(isSerial(line) && candidates.length > 1),
  );
  const hasSize = lines.some(({ title }) => title?.kind === 'size');
  const chosen =
    open.find(({ labels }) => labels.at(-1)?.gloss) ??
    open.find(isKnown) ??
    open.find(({ title }) => title?.kind !== 'article') ??
    (hasSize && lexicon.names.size > 0 ? undefined : open[0]);
  for (const line of candidates.filter((own) => !saysOtherKeys(own))) {
    const name = line.title?.name ?? '';
    line.title = { kind: chosen && name === chosen.title?.name ? 'product' : 'article', name };
  }
}
