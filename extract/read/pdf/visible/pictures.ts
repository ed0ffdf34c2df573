import { OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { IDENTITY, matrixFrom, multiply } from '../geometry.ts';

const PAINTS_NOTHING = new Set([
  OPS.setFillRGBColor, OPS.setStrokeRGBColor, OPS.setGState, OPS.setRenderingIntent, OPS.dependency,
  OPS.beginMarkedContent, OPS.beginMarkedContentProps, OPS.endMarkedContent,
]); // prettier-ignore

/**
 * Pictures are not decoded, so PDF.js leaves them out of the operators. The transform that placed one stays,
 * and is undone with nothing painted under it.
 */
export function placesPicture(
  { operators, operands }: { operators: readonly number[]; operands: readonly unknown[] },
  index: number,
): boolean {
  if (operators[index] !== OPS.transform) return false;
  let next = index + 1;
  while (PAINTS_NOTHING.has(operators[next] ?? OPS.restore)) next++;
  const undoing = operators[next] ?? OPS.restore;
  if (undoing !== OPS.transform) return undoing === OPS.restore || undoing === OPS.paintFormXObjectEnd;
  const both = multiply(matrixFrom(operands[index] as number[]), matrixFrom(operands[next] as number[]));
  return both.every((value, at) => Math.abs(value - (IDENTITY[at] ?? 0)) < (at < 4 ? 0.01 : 1));
}
