import type { Extraction, Outcome } from '../extraction.ts';
import { applyEquationRecipes } from '../sentences/equations.ts';
import { reportIncludedKmod } from './basis.ts';
import { readBoltLoads } from './bolt-loads.ts';
import { fromRecipe, recipesIn } from './recipes.ts';
import { GARBLED, setOutcome } from './records.ts';
import { readRule, reportMissingRules } from './rules.ts';
import { readDefinitions } from './section-formulas.ts';
import { sectionsOf } from './sections.ts';
import type { Section } from './sections.ts';
import { statementsOf } from './statements.ts';
import type { Statement } from './statements.ts';
import { asLatex, displayTypedEquations } from './typed-equations.ts';

const NOT_DATA: readonly [RegExp, string][] = [
  [/bolt.{0,50}\\geq? (?:\\\w+\{ ?)?(?:factor|k[_}])/, 'It says how the bolt factors are applied.'],
  [/=[^=]{0,12}(?:[A-Za-z]{3,}[\\ ]+){3}/, 'It is a legend of symbols.'],
  [/\d[^=]{0,12}\\leq?\b[^=]{1,20}\\leq? \d/, 'It is a range of validity, not a formula.'],
  [/^[\s$]*R_\{?\d\}? ?= ?R_\{?\d\}?[\s$]*$/, 'It labels a drawing.'],
  [/^(?![^]*(?:[=<>≤≥]|\\[lg]eq?\b|\\frac))/, 'It is a term of a sentence.'],
];

function outcomeOfOther({ block }: Statement): Outcome {
  const reason = NOT_DATA.find(([form]) => form.test(asLatex(block.text.slice(0, 400))))?.[1];
  return reason ? { outcome: 'not-data', reason } : { outcome: 'unreadable', reason: GARBLED };
}

const defines = ({ role }: Statement): boolean => role === 'capacity' || role === 'part';

function readSection(extraction: Extraction, section: Section): void {
  const recipesFor = recipesIn(extraction, section);
  for (const block of section.blocks.filter(({ kind }) => kind === 'formula')) {
    const reason = fromRecipe(extraction, recipesFor(block), (entry) => entry.notData && entry.reason);
    if (reason) setOutcome(extraction, block, { outcome: 'not-data', reason });
  }
  if (section.isProductAnnex) readBoltLoads(extraction, section, recipesFor);
  const statements = statementsOf(extraction, section, recipesFor);
  const defining = statements.filter(defines);
  const parts = defining.filter(({ role }) => role === 'part');
  readDefinitions(extraction, section, defining);
  for (const statement of statements) {
    if (statement.role === null) setOutcome(extraction, statement.block, outcomeOfOther(statement));
    else if (!defines(statement)) readRule(extraction, section, statement, parts);
  }
}

/** Reads display formulas, the coefficient tables that they use, and the capacities that they give. */
export function readFormulas(extraction: Extraction): void {
  displayTypedEquations(extraction);
  applyEquationRecipes(extraction);
  for (const section of sectionsOf(extraction)) readSection(extraction, section);
  reportIncludedKmod(extraction);
  reportMissingRules(extraction);
}
