import { describe, expect, it } from 'vitest';
import { expressionCell, toCsv } from '../../../scripts/output/csv.ts';
import { printable, table } from '../../../scripts/output/terminal.ts';

describe('CSV', () => {
  it.each(['=1+1', '+SUM(A1)', '-2+3', '@A1', ' =1', '\t1', '＝1'])('keeps %j from being run', (text) => {
    expect(toCsv(['name'], [[text]])).toBe(`name\n'${text}\n`);
  });

  it('leaves numbers, negative ones too, and nailings as they are', () => {
    expect(toCsv(['a', 'b', 'c', 'd'], [[-1.5, '4+6', false, null]])).toBe('a,b,c,d\n-1.5,4+6,false,\n');
  });

  it('keeps an expression that starts with a minus an expression', () => {
    expect(toCsv(['expression'], [[expressionCell('-e/10 + 5')]])).toBe('expression\n(-e/10 + 5)\n');
  });

  it('quotes commas, quotes and line breaks', () => {
    expect(toCsv(['a'], [['min(1, 2)'], ['"x"\ny']])).toBe('a\n"min(1, 2)"\n"""x""\ny"\n');
  });
});

describe('terminal output', () => {
  it('aligns numbers right and leaves out an empty column', () => {
    const rows = [
      ['A', null, 5],
      ['Long name', '', 120],
    ];
    expect(table(['name', 'note', 'n'], rows).split('\n')).toEqual([
      'name         n',
      '---------  ---',
      'A            5',
      'Long name  120',
    ]);
  });

  it('does not pass on escape sequences', () => {
    expect(printable('a\x1b[2Jb\n')).toBe('a\ufffd[2Jb\n');
  });
});
