import { ExpressionError } from '../../schema/expression/parse.ts';
import type { Finding } from '../../schema/types.generated.ts';
import { markup } from '../output/html.ts';
import type { Content, Html } from '../output/html.ts';
import { numberOrMath } from './values.ts';

/** What a record says was printed is an expression where it could be read, and else the bare text. */
export function printedValue(text: string | null | undefined): Content {
  if (!text) return null;
  try {
    if (/[(/*]/.test(text)) return numberOrMath(text);
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
  }
  return markup`<code>${text}</code>`;
}

export function findingText({ message, note, state, unsafe, severity }: Finding): Html {
  const side =
    unsafe &&
    markup` <strong>${severity === 'oddity' ? 'The served value may be' : 'The printed value is'} on the unsafe side.</strong>`;
  return markup`${message}${side} <span class="quiet">(${state}${note && `: ${note}`})</span>`;
}
