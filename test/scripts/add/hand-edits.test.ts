import { describe, expect, it } from 'vitest';
import { withHandEdits } from '../../../scripts/add/hand-edits.ts';
import { tempFolder } from '../../temp-folder.ts';

/** Each letter is a line: what `add` wrote, what a person made of it, and what `add --replace` reads. */
function replace(written: string, edited: string, fresh: string, end = '\n') {
  const { files } = withHandEdits([...written], tempFolder());
  const merged = withHandEdits([...fresh], tempFolder({ ...files, 'text.txt': [...edited].join(end) }));
  return { ...merged, text: merged.lines.join(''), spare: merged.files['text.txt.replaced-1']?.toString() };
}

describe('changes that a person made to a filed text', () => {
  it.each([
    ['none', 'abcde', 'abXde', 'abXde'],
    ['a changed line', 'abCde', 'abcdX', 'abCdX'],
    ['a line that has moved down', 'abcDe', 'XYabcde', 'XYabcDe'],
    ['an added line', 'abZcde', 'abcdX', 'abZcdX'],
    ['a removed line', 'abde', 'abcdX', 'abdX'],
    ['the first line and a new last one', 'AbcdeZ', 'abXde', 'AbXdeZ'],
    ['a line below one that the new text changes', 'abCde', 'aXcde', 'aXCde'],
  ])('stay in the new text: %s', (_, edited, fresh, text) => {
    expect(replace('abcde', edited, fresh)).toMatchObject({ text, spare: undefined });
  });

  it('are not seen in other line ends', () => {
    expect(replace('abc', 'abc', 'abX', '\r\n')).toMatchObject({ text: 'abX', notes: [] });
  });

  it('are not seen in a blank line at the end', () => {
    expect(replace('abc', 'abc\n', 'abX').notes).toEqual([]);
  });

  it('stay through a second replacement', () => {
    const { files } = replace('abcde', 'abCde', 'abcdX');
    expect(withHandEdits([...'YbcdX'], tempFolder(files)).lines.join('')).toBe('YbCdX');
  });

  it('are kept beside the new text, and named, where it changes the same line', () => {
    const { text, spare, notes } = replace('abcde', 'aBcDe', 'abcXe');
    expect([text, spare]).toEqual(['aBcXe', 'a\nB\nc\nD\ne']);
    expect(notes[0]).toMatch(/line 4 .*text\.txt\.replaced-1/);
  });

  it('are kept beside it where nothing says what was written, and overwrite no earlier copy', () => {
    const folder = tempFolder({ 'text.txt': 'a\nB', 'text.txt.replaced-1': 'older' });
    const { files, lines } = withHandEdits(['a', 'b'], folder);
    expect([lines, String(files['text.txt.replaced-2'])]).toEqual([['a', 'b'], 'a\nB']);
  });
});
