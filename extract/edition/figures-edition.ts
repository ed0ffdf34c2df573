import type { Recipe } from '../../schema/types.generated.ts';
import type { Line } from '../blocks/block.ts';
import { PAGE_MARK } from '../blocks/pages.ts';
import { readRecords } from '../extract-issue.ts';
import type { EtaText } from '../read/lines.ts';
import { abridger } from './abridge.ts';

/** A block's line is the text's line without its page mark, which has to stay. */
function rewrite(whole: string, line: Line, text: string): string {
  const printed = line.text.trim();
  if (whole.includes(printed)) return whole.replace(printed, () => text.trim());
  return `${whole.replace(/[^\f]/g, '')}${PAGE_MARK.exec(whole)?.[0] ?? ''} ${text}`;
}

/** Whether sentences have been taken out of a text. */
export const isFiguresEdition = ({ lines }: EtaText): boolean => lines.some((line) => line.includes('[…]'));

/**
 * The text without its sentences, but for the words that facts are read from.
 * Every line keeps its number and page, so the edition gives the same records as the full text.
 */
export function figuresEdition(text: EtaText, recipe?: Recipe): string {
  const { extraction } = readRecords(text, recipe);
  const abridge = abridger(extraction);
  const lines = [...text.lines];
  for (const block of extraction.blocks) {
    // A table past the limits, and an equation that a recipe rewrites, stay as they are printed.
    if (block.text !== block.lines.map((line) => line.text).join('\n')) continue;
    const newLines = abridge(block).split('\n');
    block.lines.forEach((line, index) => {
      const newLine = newLines[index] ?? line.text;
      if (newLine !== line.text)
        lines[line.number - 1] = rewrite(lines[line.number - 1] ?? '', line, newLine);
    });
  }
  return lines.join('\n');
}
