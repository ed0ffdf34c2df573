import { UsageError } from '../usage-error.ts';

const NUMBER = /^[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d+)?$/i;

/** Reads a number with a decimal point or comma. `what` names it in the error. */
export function readNumber(text: string, what: string): number {
  const plain = text.trim().replace('\u2212', '-');
  if (NUMBER.test(plain)) return Number(plain.replace(',', '.'));
  throw new UsageError(
    `${what}: "${text}" is no number. Write it as 1.5 or 1,5, without a unit or thousands separator.`,
  );
}

/** Three significant figures at least, and two decimals. */
export function figureText(value: number): string {
  return Math.abs(value) >= 1 || value === 0 ? value.toFixed(2) : value.toPrecision(3);
}

/** Never shows 1.00 for a check that fails. */
export function utilisationFigure(utilisation: number): string {
  return utilisation > 1 + 1e-12 && utilisation < 1.005 ? '>1.00' : utilisation.toFixed(2);
}
