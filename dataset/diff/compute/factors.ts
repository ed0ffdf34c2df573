import type { Issue } from '../../../schema/types.generated.ts';
import { keyOf } from './alignment.ts';
import type { Alignment } from './alignment.ts';
import { bracketsText, describedBy } from './difference.ts';
import type { Difference } from './difference.ts';
import { isMatched, latestOf, mapBoth, pairUp } from './pairing.ts';
import type { Age } from './pairing.ts';
import { compareValues, expressionOf } from './values.ts';
import type { Topic, ComparedValue } from './values.ts';

/** The subject is worded in the new issue's names, so it is also the key. */
type HeadedValue = ComparedValue & { heading: Topic };

const patternText = (name: string | null): string | null => name && `pattern ${name}`;

function boltFactors(issue: Issue, age: Age, names: Alignment): HeadedValue[] {
  return issue.boltFactors.map((factor) => {
    const product = names.productName(factor.product, age);
    const subject = describedBy(
      `${product} ${factor.force}`,
      `${factor.action} load on ${factor.bolt ? `bolt ${factor.bolt}` : 'the bolts'}`,
      bracketsText(factor.brackets),
      patternText(names.patternName(factor.product, factor.pattern, age)),
      ...factor.variant,
    );
    const unit = factor.unit === '1' ? null : factor.unit;
    return {
      ...factor,
      unit,
      heading: { entity: 'bolt-factor', subject, products: [product], adverse: 'higher' },
    };
  });
}

function slipModuli(issue: Issue, age: Age, names: Alignment): HeadedValue[] {
  return issue.slipModuli.map((modulus) => {
    const product = names.productName(modulus.product, age);
    const subject = describedBy(
      `${product} ${modulus.force}`,
      modulus.connection,
      bracketsText(modulus.brackets),
      modulus.nailing,
      patternText(names.patternName(modulus.product, modulus.pattern, age)),
      modulus.fastener,
      ...(modulus.variant ?? []),
      modulus.ultimate && 'K_u',
    );
    return {
      ...modulus,
      expression: expressionOf(modulus.value),
      unit: 'kN/mm',
      heading: { entity: 'slip-modulus', subject, products: [product], adverse: 'lower' },
    };
  });
}

/** No direction of a coefficient is adverse in itself: the capacities that use it show its effect. */
function coefficients(issue: Issue, age: Age, names: Alignment): HeadedValue[] {
  return issue.coefficients.flatMap((coefficient) => {
    const { symbol, brackets, nailing, fastener, duration, at } = coefficient;
    const place = Object.entries(at).map(([name, value]) => `${name} = ${value}`);
    const keys = describedBy(symbol, bracketsText(brackets), nailing, fastener, duration, ...place.sort());
    const owners = coefficient.products.map((name) => [names.productName(name, age)]);
    return (owners.length > 0 ? owners : [[]]).map((products) => ({
      ...coefficient,
      expression: expressionOf(coefficient.value),
      heading: { entity: 'coefficient', subject: [...products, keys].join(' '), products },
    }));
  });
}

/** Bolt factors, slip moduli and tabulated coefficients. */
export function compareFactors(alignment: Alignment): Difference[] {
  const { issues } = alignment;
  const domain = { inputs: [...issues.new.inputs, ...issues.old.inputs], limits: [] };
  const known = new Set(alignment.products.filter(isMatched).map((pair) => pair.new.name));
  const differences = [boltFactors, slipModuli, coefficients].flatMap((figuresOf) =>
    pairUp(
      mapBoth(issues, (issue, age) => figuresOf(issue, age, alignment)),
      ({ heading }) => heading.subject,
      ({ heading, expression }) => keyOf(heading.subject, expression),
    ).flatMap((pair) =>
      compareValues(
        pair,
        () => latestOf(pair).heading,
        () => domain,
      ),
    ),
  );
  // A bolt factor that a known product did not have is a load that no old design was checked for.
  const isNewLoad = ({ entity, old, products }: Difference): boolean =>
    entity === 'bolt-factor' && !old && products.some((name) => known.has(name));
  return differences.map((difference) =>
    isNewLoad(difference) ? { ...difference, possible: true } : difference,
  );
}
