// A converter may read a line of numbers twice: its upper half, which has no comma, and then its lower half.

/** The digits that a glyph may be a half of, besides itself. */
type Halves = Readonly<Record<string, string>>;

const UPPER: Halves = { 0: '23689', 1: '4', 2: '3', 4: '1', 6: '5', 9: '8', E: '56', F: '5', G: '6', O: '089', Q: '89' }; // prettier-ignore
const LOWER: Halves = { 0: '35689', 1: '47', 5: '39', 6: '8', 7: '4' };

/** Whether the rows of a cell can be the halves of `value`, printed with one decimal. Mere specks show nothing. */
export function mayBeHalvesOf(raw: string, value: number): boolean {
  const digits = [...value.toFixed(1).replace('.', '')];
  const halves = raw
    .split('\n')
    .map((row) => ({ glyphs: row.replace(/[^\dA-Z]/g, ''), lookalikes: row.includes(',') ? LOWER : UPPER }))
    .filter(({ glyphs }) => glyphs !== '');
  return (
    halves.length > 0 &&
    halves.every(
      ({ glyphs, lookalikes }) =>
        glyphs.length === digits.length &&
        digits.every((digit, at) => glyphs[at] === digit || lookalikes[glyphs.charAt(at)]?.includes(digit)),
    )
  );
}
