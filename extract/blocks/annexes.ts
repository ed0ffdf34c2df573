import type { Block } from './block.ts';

export const ANNEX_HEADING =
  /^[#*\s]*Annex ([A-Z]\d{0,3}|\d{1,2})\**(?:\s*[-–:][^\t]{0,120}| [A-Z][^.\t]{0,60})?$/;
const LABELLED_ANNEX = /(?:Table|Figurer?)\s([A-Z]\d+)-\d/;

export const isNameTable = (block: Block): boolean =>
  block.kind === 'table' && /alternat\w{0,5}name/i.test(block.rows[0]?.line.text.replace(/\s/g, '') ?? '');

/** The annex of a page's title block that the converter set as a table. */
export function titleBlockAnnex(block: Block): string | undefined {
  if (block.kind !== 'table' || block.rows.length > 2) return undefined;
  return /\t(?:<b>)?Annex (\d+)/.exec(block.rows[0]?.line.text ?? '')?.[1];
}

const headedAnnex = ({ kind, text }: Block): string | undefined =>
  kind === 'annex' ? ANNEX_HEADING.exec(text)?.[1] : undefined;

function nextInSeries(annex: string | null): string | undefined {
  const [, letter, serial] = /^([A-Z])(\d+)$/.exec(annex ?? '') ?? [];
  return letter && letter + (Number(serial) + 1);
}

/** With its heading lost, an annex shows by a second table of names, or by the number of a figure or table. */
function opensUnheaded(block: Block, annex: string, namesAbove: boolean): boolean {
  const isLabel = block.kind === 'figure' || block.kind === 'caption';
  return isLabel ? LABELLED_ANNEX.exec(block.text)?.[1] === annex : namesAbove && isNameTable(block);
}

/** Some issuers name the annex in a footer ("Annex 19 of European Technical Approval") below its content. */
function footerAnnex(block: Block, below: Block | undefined): string | undefined {
  return (
    titleBlockAnnex(block) ?? (/^\W*of European/.test(below?.text ?? '') ? headedAnnex(block) : undefined)
  );
}

/** Gives each block its annex. What has lost its heading must not pass for a part of the annex above. */
export function assignAnnexes(blocks: readonly Block[]): void {
  const headed = new Set(blocks.map(headedAnnex));
  let annex: string | null = null;
  let next: string | undefined;
  let namesAbove = false;
  let sinceFooter = 0;
  blocks.forEach((block, index) => {
    const footer = footerAnnex(block, blocks[index + 1]);
    if (footer) {
      if (sinceFooter > 0) for (const above of blocks.slice(sinceFooter, index + 1)) above.annex = footer;
      sinceFooter = index + 1;
      return;
    }
    const isUnheaded = next && !headed.has(next) && opensUnheaded(block, next, namesAbove);
    const opened = headedAnnex(block) ?? (isUnheaded ? next : undefined);
    if (opened && opened !== annex) [annex, next, namesAbove] = [opened, nextInSeries(opened), false];
    namesAbove ||= isNameTable(block);
    block.annex = annex;
  });
}
