import { expect, it } from 'vitest';
import { readSnippet, tex } from './read-snippet.ts';

const ABOVE = tex`## Anchor X1 :
  A connection with one joist anchor.
  $$R_{1,k} = 2 \cdot R_{lat,k}$$`;

it('does not give the formulas below a lost heading to the product above', () => {
  const { drafts } = readSnippet(
    ['X1', 'X2'],
    tex`${ABOVE}
    A connection with two joist anchors.
    $$R_{2,k} = 3 \cdot R_{lat,k}$$`,
  );
  expect(drafts().map(({ product, force }) => `${product} ${force}`)).toEqual(['X1 F1']);
});

it('does not take what is left of a garbled name for the letters of a series', () => {
  expect(readSnippet(['Mini 100', 'Midi 130'], ABOVE.replace('X1', 'Mi~i 100')).drafts()).toEqual([]);
});

it('does not guess the series of a size that several have', () => {
  const text = tex`$$R_{1,k} = k_1 \cdot R_{lat,k}$$

    Anchor|$k_1$
    170|2,3
    290|4,5`;
  const { drafts } = readSnippet(['A170', 'B170', 'A290'], text);
  expect(drafts().map(({ product }) => product)).toEqual(['A290']);
});
