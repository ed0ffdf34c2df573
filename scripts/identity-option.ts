import { InvalidArgumentError, Option } from 'commander';
import { isoDate } from '../extract/facts/assessment/dates.ts';
import type { NumberAndDate } from '../extract/facts/assessment/given-identity.ts';

function parseIdentity(value: string): NumberAndDate {
  const [, year, serial, date] = /^ETA[- ]?(\d\d)[-/](\d{4})@(\d{4}-\d\d-\d\d)$/i.exec(value.trim()) ?? [];
  const issued = isoDate(date);
  if (issued) return { id: `ETA-${year}/${serial}`, issued };
  throw new InvalidArgumentError('Give the number and a real date of issue, as in ETA-18/0649@2018-09-18.');
}

export const identityOption = (): Option =>
  new Option('--as <eta@date>', 'the number and date of a file whose cover cannot be read').argParser(
    parseIdentity,
  );
