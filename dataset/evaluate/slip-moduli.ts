import type { ProductIndex } from './issue-index.ts';
import type { Stiffness } from './results.ts';
import type { Setup } from './setups.ts';

const SHARED_KEYS = ['connection', 'brackets', 'nailing', 'fastener'] as const;

/** K_ser for each acting force, where the ETA gives just one for this configuration. */
export function slipModuliOf({ issue, product, patterns }: ProductIndex, setup: Setup): Stiffness[] {
  const patternName = patterns.find(({ id }) => id === setup.pattern)?.name;
  const own = issue.slipModuli.filter(
    (modulus) =>
      modulus.product === product.name &&
      SHARED_KEYS.every((key) => (modulus[key] ?? setup[key]) === setup[key]) &&
      (modulus.pattern ?? patternName) === patternName,
  );
  return setup.ratings.flatMap(({ force, variant, timberTags }) => {
    const tags = [...variant, ...timberTags];
    const [modulus, another] = own.filter(
      (other) =>
        other.force === force && !other.ultimate && (other.variant ?? []).every((tag) => tags.includes(tag)),
    );
    if (!modulus || another || modulus.value === null) return [];
    return { force, value: modulus.value, page: modulus.source.page, line: modulus.source.line };
  });
}
