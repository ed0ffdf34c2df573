import type { ProductRecords } from '../../dataset/product-records.ts';
import type { Flange, Formula, Scope, Table } from '../../schema/types.generated.ts';
import { markup } from '../output/html.ts';
import type { Content } from '../output/html.ts';
import { count } from '../output/terminal.ts';
import { ROLE_NAMES, rulesOf, scopeText } from '../show/product-facts.ts';
import { bullets, listTable } from './elements.ts';
import { math, symbol } from './mathml.ts';
import { listed, sourceText } from './wording.ts';

function flangeText({ name, count: inAll, bolts, holes, fastener }: Flange): Content {
  const kinds =
    bolts > 0 && bolts === inAll
      ? [count(bolts, 'bolt')]
      : [inAll !== null && count(inAll, 'fastener'), bolts > 0 && `with ${count(bolts, 'bolt')} among them`];
  const fasteners = listed(...kinds, fastener);
  return markup`${name && `${name}: `}${fasteners}${holes.length > 0 && markup`<small>holes ${holes.join(', ')}</small>`}`;
}

export function patternTable({ patterns }: ProductRecords): Content {
  const rows = patterns.map(({ connection, name, nailing, figure, flanges, source }) => [
    connection,
    name,
    nailing,
    bullets(flanges.map(flangeText), 'flanges'),
    figure,
    sourceText(source),
  ]);
  return listTable(['Connection', 'Pattern', 'Nailing', 'Fasteners by flange', 'Figure', 'Source'], rows);
}

function scopeNote(scope: Scope, records: ProductRecords): Content {
  const text = scopeText(scope, records);
  return text && markup`<small>For ${text}</small>`;
}

export function conditionTable(records: ProductRecords): Content {
  const rows = records.conditions.map(({ description, scope, source }) => [
    [description, scopeNote(scope, records)],
    sourceText(source),
  ]);
  return listTable(['Condition', 'Source'], rows, 'placed');
}

/** The conditions that name a table are repeated under it. */
export function conditionsOn({ id }: Table, records: ProductRecords): Content {
  const own = records.conditions.filter(({ scope }) => scope.tables?.includes(id));
  return bullets(
    own.map(({ description, scope }) => [description, scopeNote(scope, records)]),
    'conditions',
  );
}

function equation({ symbol: name, expression, role, unit }: Formula): Content {
  if (role === 'combination') return math(`${expression} <= 1`);
  return markup`${name && markup`${symbol(name)} = `}${math(expression)}${unit && markup` <span class="quiet">in ${unit}</span>`}`;
}

/** The rules that hold for the product, then the formulas behind its capacities as the ETA writes them. */
export function formulaTable(records: ProductRecords): Content {
  const parts = records.formulas.filter(({ role }) => !ROLE_NAMES[role]);
  const rows = [...rulesOf(records), ...parts].map((formula) => [
    [listed(formula.reference, ROLE_NAMES[formula.role] ?? formula.role), scopeNote(formula.scope, records)],
    markup`<div class="equation">${equation(formula)}</div>`,
    sourceText(formula.source),
  ]);
  return listTable(['What', 'Formula', 'Source'], rows, 'placed');
}

export function symbolTable({ inputs, capacities, boltFactors }: ProductRecords): Content {
  const used = new Set(
    [...capacities, ...boltFactors].flatMap(({ expression }) => expression?.match(/\w+/g) ?? []),
  );
  const rows = inputs
    .filter(({ name }) => used.has(name))
    .map(({ name, unit, description }) => [symbol(name), unit, description]);
  return listTable(['Symbol', 'Unit', 'Meaning'], rows);
}
