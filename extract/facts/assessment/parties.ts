import type { Source } from '../../../schema/types.generated.ts';
import type { CoverPage } from './cover-page.ts';

export interface Stated<Value> {
  value: Value;
  source: Source;
}

const NEXT_LABEL =
  'Holder of|Zulassungs|Titulaire|Product family|Generic type|Type générique|Manufactur|Valid|This Europ';
const VALUE = String.raw`:?\s((?:(?!${NEXT_LABEL})[^]){1,400})(?=${NEXT_LABEL}|$)`;

/** A field of the cover: its value runs from its label to the next. */
export const fieldAfter = (label: string): RegExp => new RegExp(label + VALUE);

const TRADE_NAME = fieldAfter(String.raw`Trade nam ?e(?: of the\sconstruction\sproduct)?`);
const HOLDER = fieldAfter('(?:Holder of (?:the )?(?:approval|assessment)|Manufacturer)');
const COMPANY =
  /^.*?\b(?:GmbH(?: (?:&|\+|und) Co\.? ?KG)?|A\/S|ApS|Ges\.?m\.b\.H|Ltd|Limited|Inc|AG|AB|Oy|S\.?A\.?S?|B\.?V|N\.V|S\.?p\.?A|S\.?r\.?l|S\.L|SE|KG|LLC|s\.r\.o|z o\.o)\b(?:(?<=\.\w)\.)?/i;
const POSTCODE = /\b\d{4,5} \p{Lu}/u;

/** After a name with no legal form: a comma, a street with its number, or a postcode. */
const ADDRESS =
  /, .*| (?:\p{L}+(?:stra(?:ss|ß)e|str\.|weg|vej|gatan) \d|(?:Via|Viale|Rue|ZAC|Z\.I\.) |(?:[A-Z]{1,2}-)?\d{4,5} \p{Lu}).*/u;

const linesOf = (value: string | undefined): string[] => value?.trim().split('\n').filter(Boolean) ?? [];

/** The line with a company's legal form, or else the one above the street and the town. */
function holderLine(lines: string[]): number {
  const company = lines.findIndex((line) => COMPANY.test(line));
  return company >= 0 ? company : Math.max(0, lines.findIndex((line) => POSTCODE.test(line)) - 2);
}

export function readParties(cover: CoverPage): { holder?: Stated<string>; tradeName?: Stated<string> } {
  const [tradeName, holder] = [cover.find(TRADE_NAME), cover.find(HOLDER)];
  const holderLines = linesOf(holder?.match[1]);
  const at = holderLine(holderLines);
  const company = COMPANY.exec(holderLines[at] ?? '')?.[0] ?? holderLines[at]?.replace(ADDRESS, '');
  // A cover in two languages repeats the name, and one in two columns lets its last lines slip under the next label.
  const own = linesOf(tradeName?.match[1]).filter((line, index, all) => !all[index + 1]?.includes(line));
  const name = [...own, holderLines.slice(0, at).join(', ')]
    .join(' ')
    .replace(/ See .*/, '')
    .trim();
  return {
    ...(holder && company && { holder: { value: company, source: holder.source } }),
    ...(tradeName && name && { tradeName: { value: name, source: tradeName.source } }),
  };
}
