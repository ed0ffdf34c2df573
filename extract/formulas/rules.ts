import { printExpression } from '../../schema/expression/print.ts';
import { call, inputsOf, rewrite } from '../../schema/expression/tree.ts';
import type { Formula, Scope } from '../../schema/types.generated.ts';
import { quoteAmong } from '../blocks/quote.ts';
import { figure } from '../cells/figure.ts';
import type { Reading } from '../cells/figure.ts';
import { TOO_LARGE, isTooLarge } from '../cells/reading-size.ts';
import { addFinding } from '../extraction.ts';
import type { Extraction } from '../extraction.ts';
import { CONNECTOR } from '../vocabulary/counts.ts';
import { fromRecipe } from './recipes.ts';
import {
  addFormula,
  GARBLED,
  setOutcome,
  unknownSymbol,
  unknownSymbolIn,
  UNREAD_CONDITION,
} from './records.ts';
import { namedInFull, PRODUCT_NAME } from './sections.ts';
import type { Section } from './sections.ts';
import { notesBeside, unquote } from './notes.ts';
import { statedKeys } from './stated-keys.ts';
import { DESIGN_VALUE } from './statements.ts';
import type { Statement } from './statements.ts';
import { forcesOfLoad, renamed, ruleName } from './symbols.ts';

const NAME = PRODUCT_NAME.source;
const PRODUCT_LIST = new RegExp(`(?:For|brackets?) (?=[A-Z])${NAME}(?:(?:, | and )${NAME}){0,20}`);
const FOR_PAIRS = new RegExp(`(?:with|for) (?:double|two|2) (?:${CONNECTOR})`);

type DesignRule = Pick<Formula, 'symbol' | 'unit' | 'scope'> & { reading: Reading; subject?: string };

/** The ETAs give these factors for lower densities and ratios only, and allow no gain. */
const reduction = (reading: Reading): Reading => call('min', [figure('1'), reading]);

function designRule(result: string, printed: Reading): DesignRule {
  const reading = renamed(printed, (name) => (/^R_(?:i|\d(?:_\d)?)_k$/.test(name) ? 'R_k' : undefined));
  const direction = DESIGN_VALUE.exec(result)?.[1];
  const subject = direction ? `F${direction}` : inputsOf(reading).find((name) => name.startsWith('R_k'));
  const scope = direction ? { forces: forcesOfLoad(`F${direction}`) } : {};
  return { symbol: 'R_d', unit: 'kN', reading, scope, subject };
}

function combinationRule(
  extraction: Extraction,
  section: Section,
  statement: Statement,
  printed: Reading,
): DesignRule {
  const reading = renamed(printed, ruleName);
  const connections = fromRecipe(extraction, statement.recipes, ({ keys }) => keys?.connections);
  const variants = section.isProductAnnex
    ? undefined
    : statedKeys(extraction, section).get(statement.block)?.variant;
  const loads = inputsOf(reading).filter((name) => name.startsWith('F'));
  const scope = { ...(connections && { connections }), ...(variants && { variants }) };
  return {
    symbol: null,
    unit: null,
    reading,
    scope,
    subject: [loads.join('+'), ...(variants ?? [])].join(':'),
  };
}

function addedLoadRule(
  extraction: Extraction,
  { results: [result = ''], block }: Statement,
  printed: Reading,
): DesignRule {
  const forPairs = quoteAmong(extraction, notesBeside(extraction, block, -1), FOR_PAIRS);
  const symbol = ruleName(result.replace('Delta', '')) ?? result;
  const scope = forPairs ? { brackets: [2] } : {};
  return { symbol, unit: 'kN', reading: renamed(printed, ruleName), scope, subject: symbol };
}

function ruleOf(
  extraction: Extraction,
  section: Section,
  statement: Statement,
  reading: Reading,
): DesignRule {
  const [symbol = ''] = statement.results;
  if (statement.role === 'design') return designRule(symbol, reading);
  if (statement.role === 'combination') return combinationRule(extraction, section, statement, reading);
  if (statement.role === 'added-load') return addedLoadRule(extraction, statement, reading);
  return { symbol, unit: null, reading: reduction(reading), scope: {} };
}

/** A rule is for the products of its annex, or for those that the sentences above it name, or else for all. */
function productScope(extraction: Extraction, section: Section, { block }: Statement): Scope {
  if (section.isProductAnnex) return { products: section.products };
  const list = quoteAmong(extraction, notesBeside(extraction, block, -1), PRODUCT_LIST)?.match[0] ?? '';
  const products = namedInFull(
    list,
    extraction.products.map(({ name }) => name),
  );
  return products.length > 0 ? { products } : {};
}

/** A density rule may say that it is for lighter timber, which is how it is applied anyway. */
function holdsAlways({ role, reading, range, remarks }: Statement): boolean {
  if (remarks.length > 0) return false;
  if (!range || !reading) return true;
  const limit = /^rho_k <=? (\d+)$/.exec(printExpression(range))?.[1];
  return role === 'density' && limit !== undefined && printExpression(reading).includes(`rho_k/${limit}`);
}

/** Adds a rule with its parts filled in, so that the evaluator can run it as it stands. */
export function readRule(
  extraction: Extraction,
  section: Section,
  statement: Statement,
  parts: Statement[],
): void {
  const { block, reference, role, source } = statement;
  const unreadable = (reason: string): void => {
    setOutcome(extraction, block, { outcome: 'unreadable', reason });
    // Within a sentence, its words go back to being unread.
    if (block.kind === 'note') unquote(extraction, block, source.raw);
  };
  if (!statement.reading || !role) return unreadable(GARBLED);
  if (!holdsAlways(statement)) return unreadable(UNREAD_CONDITION);
  const filled = rewrite(statement.reading, (node) =>
    node.kind === 'input'
      ? (parts.find(({ results }) => results[0] === node.name)?.reading ?? undefined)
      : undefined,
  );
  if (isTooLarge(filled)) return unreadable(TOO_LARGE);
  const { reading, subject, scope: ownScope, ...fields } = ruleOf(extraction, section, statement, filled);
  const unknown = unknownSymbolIn(reading);
  if (unknown) return unreadable(unknownSymbol(unknown));
  if (role === 'design' && !inputsOf(reading).some((name) => name.startsWith('R_k'))) {
    return unreadable('It gives a design value from no characteristic one.');
  }
  const scope = { ...productScope(extraction, section, statement), ...ownScope };
  const owner = section.isProductAnnex ? section.name : scope.products?.toSorted().join('+');
  const id = [role, owner, subject].filter(Boolean).join(':');
  const earlier = extraction.formulas.find((known) => known.id === id);
  if (earlier && earlier.expression !== printExpression(reading)) {
    return unreadable('It restates a rule, and the text does not show which products it is for.');
  }
  if (!earlier) addFormula(extraction, reading, { id, reference, role, ...fields, scope, source });
  setOutcome(extraction, block, { outcome: 'extracted' });
}

/** A rule is never borrowed from another ETA, so one that cannot be read is reported. */
export function reportMissingRules(extraction: Extraction): void {
  const { formulas } = extraction;
  const has = (role: Formula['role']): boolean => formulas.some((formula) => formula.role === role);
  const report = (rule: string, message: string): void =>
    void addFinding(extraction, rule, { rule: 'missing-rule', severity: 'gap', message });
  const densityIsInput = formulas.some(
    ({ role, inputs }) => role === 'part' && inputs.some(({ name }) => name === 'rho_k'),
  );
  if (!has('density') && !(densityIsInput && has('capacity'))) {
    report('density', 'No rule for timber of another density could be read from the text.');
  }
  if (!has('combination')) report('combination', 'No rule for combined loads could be read from the text.');
}
