/** A cell that is exactly this is merged with the cell to its left. */
export const MERGED_LEFT = '<<';
/** A cell that is exactly this is merged with the cell above it. */
export const MERGED_UP = '^^';

export const isSpanMark = (cell: string): boolean => cell === MERGED_LEFT || cell === MERGED_UP;

/** What a cell says itself: a merged cell's text stands once, at its top left. */
export const ownText = (cell: string): string => (isSpanMark(cell) ? '' : cell);
