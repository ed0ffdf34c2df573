import { attempt, EvaluationError } from '../../dataset/evaluate/error.ts';
import type { RefusalCode } from '../../dataset/evaluate/error.ts';
import { printJson, warn } from '../output/terminal.ts';
import { flagOf } from './options.ts';

const BAD_USAGE: RefusalCode[] = ['invalid-input', 'missing-input', 'ambiguous', 'unknown-product'];

const isBadUsage = (code: string): boolean => BAD_USAGE.some((known) => known === code);

function wayOut({ code, option, choices }: EvaluationError): string {
  if (option === null) return '';
  if (option === 'loads') return code === 'missing-input' ? '\nAdd one, as in --load F1=0.9.' : '';
  if (option === 'inputs') {
    if (code !== 'missing-input') return '';
    const byNail = choices.includes('R_lat') || choices.includes('R_ax');
    const sets = choices.map((name) => `--set ${name}=VALUE`).join(' ');
    return `\nAdd ${sets}.${byNail ? ' For an EN 14592 nail, --nail and --fastener work out R_lat and R_ax.' : ''}`;
  }
  if (code === 'ambiguous')
    return `\nFor example, add ${flagOf(option)} ${/[\s;]/.test(choices[0] ?? '') ? `"${choices[0]}"` : choices[0]}.`;
  return isBadUsage(code) ? ` See ${flagOf(option)}.` : '';
}

/** The result of `work`. A refusal is reported instead: with `json`, also on stdout beside the fields of `empty`. */
export function answer<T>(work: () => T, json: boolean | undefined, empty: object): T | undefined {
  const result = attempt(work);
  if (!(result instanceof EvaluationError)) return result;
  const { code, message, option, choices } = result;
  process.exitCode = isBadUsage(code) ? 2 : 1;
  warn(`error: ${message}${wayOut(result)}`);
  if (json) printJson({ ...empty, error: { code, message, option, choices } });
  return undefined;
}
