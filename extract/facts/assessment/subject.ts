import type { CoverPage } from './cover-page.ts';
import { fieldAfter } from './parties.ts';
import type { Stated } from './parties.ts';

const FAMILY = fieldAfter(
  String.raw`(?:product\sbelongs|Product family(?= ?:)|Generic type and use(?:\sof\sconstruction\sproduct)?)`,
);
const TIMBER = /timber|wood|glulam|\bCLT\b|\bLVL\b|nailing plate|holz|\bbois\b/i;
const OTHER_MATERIAL =
  /concrete|masonry|mortar|\bsteel\b|\bmetal\b|shear connector|insulati|\bETICS\b|plastic|\bglass\b|bonded|rebar/i;
/** EOTA's product area 13 is structural timber. */
const TIMBER_GUIDELINE = /^(?:EAD 13|ETAG 0(?:07|11|12|15|19))/;

/** False, with what shows it, if the product family or the guideline says that the ETA is not for timber. */
export function readForTimber(
  cover: CoverPage,
  guideline: Stated<string> | undefined,
): Stated<false> | undefined {
  const family = cover.find(FAMILY);
  const words = family?.match[1] ?? '';
  if (TIMBER.test(words) || TIMBER_GUIDELINE.test(guideline?.value ?? '')) return undefined;
  const source = family && OTHER_MATERIAL.test(words) ? family.source : guideline?.source;
  return source && { value: false, source };
}
