import { describe, expect, it } from 'vitest';
import { checkSchedule } from '../../../scripts/evaluator/schedule.ts';
import { madeUp, row } from '../../dataset/evaluate/made-up.ts';

const issue = madeUp([row('100/f', { basis: 'design' })], {
  inputs: ['e', 'f'].map((name) => ({ name, unit: 'mm', description: name })),
});

function outcomes(text: string, defaults = {}) {
  const schedule = checkSchedule('s.csv', text, [issue], { loads: {}, ...defaults });
  return Array.from(schedule.outcomes, ({ result, error }) => result?.utilisation ?? error.message);
}

describe('a schedule', () => {
  it.each([
    ['commas', 'product,f,F1\nX,10,2.5\n'],
    ['semicolons and decimal commas', 'product;f;F1\r\nX;10;2,5\r\n'],
    ['quoted decimal commas', '"product","f","F1"\n"X","10","2,5"'],
    ['tabs and an empty cell', 'product\te\tf\tF1\nX\t\t10\t2.5'],
    ['a title, a sep line and empty rows', 'sep=;\nHall 3, 5" wall;;\n;;\nproduct;f;F1\n\nX;10;2,5\n;;\n'],
    ['other spellings', 'Pos, PRODUCT ,F,f1_d [kN],Service class\nA1, x ,10,2.5 kN,2'],
    ['a force and a load column', 'product,f,force,load\nX,10,1,2.5'],
    ['a dash for no load', 'product,f,F1,F2\nX,10,2.5,-'],
    ['the expected units in a title', 'Loads in kN (hall in oak),Geometry [mm]\nproduct,f,F1\nX,10,2.5'],
    ['a unit in a title that is for no column', 'Grid [m],,Loads\nPos,F1,product,f\nA,2.5,X,10'],
    ['its own unit under a title with another', 'Grid [m]\nproduct,f [mm],F1\nX,10,2.5'],
    ['three decimals', 'product;f;F1\nX;10;2,500'],
  ])('is read with %s', (_, text) => expect(outcomes(text)).toEqual([0.25]));

  it.each([
    [',Geometry [cm],\nproduct,Pos,f,F1\nX,0,10,2.5', 'row 1: column "f" must be in mm, not cm'],
    [',[mm],kip\nproduct,f,F1\nX,10,2.5', 'row 1: column "F1" must be in kN, not kip'],
    ['Hall 3\nAll loads in N.\nproduct,f,F1\nX,10,2.5', 'row 2: column "F1" must be in kN, not N'],
    ['product,f,F1\nX,10,2.5\nLengths in cm', 'row 3: column "f" must be in mm, not cm'],
    ['product,f,F1\nX,10,2.5\n\nproduct,F1,f\nX,10,2.5', 'row 4 is the head of another schedule'],
    ['product,f,F1,Shortest duration\nX,10,2.5,P', 'meant to be "duration"'],
    ['product,F1\nX,20\n\nproduct,f,F1\nX,10,2.5', 'row 1 is the head of another schedule'],
  ])('is refused where a unit, head or column would be passed over: %j', (text, cause) =>
    expect(() => outcomes(text)).toThrow(cause),
  );

  it.each(['Load duration class', 'KLED'])('takes the duration from a column "%s"', (heading) => {
    const text = `product;F1;${heading}\nX;3;P`;
    const schedule = checkSchedule('s.csv', text, [madeUp([row('13')])], { loads: {}, duration: 'M' });
    expect([...schedule.outcomes][0].result.utilisation).toBeCloseTo(3 / ((0.6 * 13) / 1.3));
  });

  it('gives a bad row its error and goes on', () => {
    expect(outcomes('product,f,F1,F9\nY,10,1\nX,,1\nX,10,much\nX,10,2,,5\nX,10,1,1\n,10,1\nX,10,20')).toEqual(
      [
        expect.stringContaining('no product "Y"'),
        expect.stringContaining('input is missing'),
        expect.stringContaining('"much" is no number'),
        expect.stringContaining('more cells than the header'),
        expect.stringContaining('no capacity for F9'),
        expect.stringContaining('names no product'),
        2,
      ],
    );
  });

  it('does not guess whether 1.250 is a thousand', () => {
    expect(outcomes('product;f;F1\nX;10;1.250\nX;10;2,5')).toEqual([
      expect.stringContaining('thousands'),
      0.25,
    ]);
  });

  it('fills empty cells from the defaults', () => {
    expect(outcomes('f,F1\n,1\n50,1', { product: 'X', inputs: { f: 10 } })).toEqual([0.1, 0.5]);
  });

  it.each([
    ['', 'no header row'],
    ['f,F1\n1,1', 'no column "product"'],
    ['product,F1\n', 'no row'],
    ['product,F1 [N]\nX,900', 'must be in kN'],
    ['product,F1,Timbr\nX,1,C16', 'meant to be "timber"'],
    ['product,F1,Serviceclas\nX,1,3', 'meant to be "service class"'],
    ['product,F1,f1\nX,1,2', 'two columns give F1'],
    ['product,F1\nX,1\n"X,1', 'row 3 is no valid CSV'],
  ])('refuses the file %j', (text, message) => expect(() => outcomes(text)).toThrow(message));
});

describe('rows of a schedule that are no connections', () => {
  const notesOn = (text: string) => checkSchedule('s.csv', text, [issue], { loads: {} }).notes;

  it.each([
    ['product,f,F1\n,[mm],kN\nX,10,1\nX,10,2', 'Row 2 gives units'],
    ['Pos,product,f,F1\n1,X,10,1\n2,X,10,2\nTotal:,,,3', 'Row 4 holds totals'],
    ['product,f,F1\nX,10,1\nX,10,2\nSumme,,3', 'Row 4 holds totals'],
    ['product,f,F1\nX,10,1\nX,10,2\n,,3', 'Row 4 holds totals'],
  ])('are passed over with a note: %j', (text, note) => {
    expect(outcomes(text)).toEqual([0.1, 0.2]);
    expect(notesOn(text)).toEqual([expect.stringContaining(note)]);
  });

  it('stop the run at a wrong unit', () => {
    expect(() => outcomes('product,f,F1\n,mm,N\nX,1,1')).toThrow('must be in kN, not N');
  });

  it('do not include a connection whose position is called Total', () => {
    expect(outcomes('Pos,product,f,F1\nTotal roof,X,10,1')).toEqual([0.1]);
  });
});
