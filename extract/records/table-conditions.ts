import type { Condition, RecipeMeaning, Source, Table } from '../../schema/types.generated.ts';
import type { Extraction } from '../extraction.ts';
import { tagOf } from '../vocabulary/meaning.ts';
import type { Meaning } from '../vocabulary/meaning.ts';
import type { Keys } from './drafts.ts';

/** The density that the ETAs' density rules start from. */
const REFERENCE_DENSITY = 350;

type InputLimit = Pick<Condition, 'input' | 'min' | 'max' | 'unit' | 'description'>;

function limitsOf(extraction: Extraction, { density, kmod, gammaM, basis, duration }: Meaning): InputLimit[] {
  const limits: InputLimit[] = [];
  const least = density && Math.max(...density.map(Number));
  if (least && (least !== REFERENCE_DENSITY || !extraction.formulas.some(({ role }) => role === 'density')))
    limits.push({
      input: 'rho_k',
      min: least,
      unit: 'kg/m³',
      description: `The values are for timber of ${least} kg/m³.`,
    });
  if (!basis?.includes('design')) return limits;
  if (kmod && !duration)
    limits.push({
      input: 'kmod',
      min: Number(kmod[0]),
      description: `The design values include a k_mod of ${kmod[0]}.`,
    });
  if (gammaM)
    limits.push({
      input: 'gamma_M',
      max: Number(gammaM[0]),
      description: `The design values include a γ_M of ${gammaM[0]}.`,
    });
  return limits;
}

/** A density or a factor that a table's labels name binds whoever uses its values. */
export function addTableConditions(
  extraction: Extraction,
  table: Table,
  meaning: Meaning,
  variant: readonly string[],
  source: Source,
): void {
  for (const limit of limitsOf(extraction, meaning)) {
    const isOwn = limit.input === 'rho_k' ? /^(?:rho-|[cd]\d|gl\d)/ : /^design$/;
    const variants = variant.filter((tag) => isOwn.test(tag));
    const id = ['input-range', table.id, limit.input, ...variants].join(':');
    if (extraction.conditions.some((known) => known.id === id)) continue;
    const scope = { tables: [table.id], ...(variants.length > 0 && { variants }) };
    extraction.conditions.push({ id, code: 'input-range', scope, ...limit, source });
  }
}

type Requirement = NonNullable<RecipeMeaning['requires']> & { figure: number };

/** A column of figures that a recipe calls a requirement gives a condition for each variant. */
export function addRequirements(
  extraction: Extraction,
  { products = [], variant = [] }: Keys,
  requirements: readonly string[],
  source: Source,
): void {
  for (const { figure, description, ...about } of requirements.map(
    (text) => JSON.parse(text) as Requirement,
  )) {
    const id = [
      tagOf(about.subject),
      products.join('+'),
      ...variant.map((tag) => tag.replace(/^\D+(?=\d)/, '')),
    ].join(':');
    if (extraction.conditions.some((known) => known.id === id)) continue;
    extraction.conditions.push({
      id,
      code: about.input ? 'input-range' : 'other',
      description: description.replace('#', String(figure)),
      scope: { products, ...(variant.length > 0 && { variants: variant }) },
      ...about,
      min: figure,
      ...(about.input && { max: figure }),
      source,
    });
  }
}
