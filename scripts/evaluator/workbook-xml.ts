// What read-excel-file does not give is looked up in the workbook's XML.

export const tagsIn = (xml: string, name: string): string[] =>
  xml.match(new RegExp(String.raw`<(?:\w+:)?${name}\s[^<>]*>`, 'g')) ?? [];

export const attribute = (tag: string, name: string): string =>
  new RegExp(String.raw`[\s:]${name}=(["'])(.*?)\1`).exec(tag)?.[2] ?? '';

/** `B3` is row 2 and column 1. */
export function positionOf(address: string): [row: number, column: number] {
  const [, letters = '', row = 0] = /^([A-Z]+)(\d+)$/.exec(address) ?? [];
  return [Number(row) - 1, [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1];
}
