/** Each item once, in order of first appearance, without the missing ones. */
export const unique = <Item>(items: readonly (Item | null | undefined)[]): Item[] =>
  [...new Set(items)].filter((item) => item !== null && item !== undefined);
