import { DURATIONS } from '../../schema/durations.ts';
import { nameKey } from '../../schema/names.ts';
import type { Duration } from '../../schema/types.generated.ts';
import { EvaluationError } from './error.ts';

export const DURATION_NAMES: Readonly<Record<Duration, string>> = {
  P: 'permanent',
  L: 'long',
  M: 'medium',
  S: 'short',
  I: 'instantaneous',
};

/** Reads `M`, `medium`, `Medium-term` or `inst`. */
export function knownDuration(text: string): Duration | undefined {
  const key = nameKey(text).replace(/term$|\.$/, '');
  return key ? DURATIONS.find((duration) => DURATION_NAMES[duration].startsWith(key)) : undefined;
}

export function readDuration(text: string): Duration {
  const found = knownDuration(text);
  if (found) return found;
  const names = Object.entries(DURATION_NAMES).map(([letter, name]) => `${letter} (${name})`);
  const message = `"${text}" is no load duration class. The classes are ${names.join(', ')}.`;
  throw new EvaluationError('invalid-input', message, 'duration', Object.keys(DURATION_NAMES));
}

/** The form in which forces are compared: `F1`, `f_1`, `R1`, `F1,d` and `1` are one force. */
export function forceKey(force: string): string {
  return nameKey(force)
    .replace(/(?<=[\dxyz])\.?[er]?d$/, '')
    .replace(/^[fr](?=.)/, '');
}

export interface FastenerSize {
  /** In lower case; empty where none is named. */
  kind: string;
  diameter: number;
  length: number;
}

/** Reads `CNA4.0x60`, `cna 4,0 x 60 mm` or `4x60`. */
export function readFastener(text: string): FastenerSize | undefined {
  const [, kind = '', diameter, length] =
    /^([a-z]*)[øØ⌀]?(\d+(?:\.\d+)?)[x*](\d+(?:\.\d+)?)(?:mm)?$/.exec(nameKey(text)) ?? [];
  return diameter ? { kind, diameter: Number(diameter), length: Number(length) } : undefined;
}

/** The form in which patterns are compared: `max`, `Maximum nailing`; `NP1`, `pattern 1`, `fig. D1-2`. */
export function patternKey(text: string): string {
  return nameKey(text)
    .replace(/^(?:nail(?:ing)?pattern|pattern|np(?=\d)|fig(?:ure|\.)?)|nailing$/g, '')
    .replace(/^(min|max)\.?$/, '$1imum');
}
