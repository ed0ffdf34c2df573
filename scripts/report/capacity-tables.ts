import { groupBy } from '../../schema/group-by.ts';
import { GUARD_NOTE, hasGuardedTerm } from '../../schema/expression/guard.ts';
import { DURATION_NAMES } from '../../dataset/evaluate/spelling.ts';
import type { ProductRecords } from '../../dataset/product-records.ts';
import type { Capacity, Formula } from '../../schema/types.generated.ts';
import { hasWane } from '../../schema/variants.ts';
import { separatedBy, markup } from '../output/html.ts';
import type { Content, Html } from '../output/html.ts';
import { count } from '../output/terminal.ts';
import { warningList } from './calculation/remarks.ts';
import { bullets, scrolling } from './elements.ts';
import { formulaWidth } from './formula-width.ts';
import { layoutsOf, rowTags } from './capacity-layout.ts';
import type { CellCapacities, CapacityLayout, DurationRows, CapacityColumn } from './capacity-layout.ts';
import { math } from './mathml.ts';
import { valueLink } from './values.ts';
import { BASIS_TEXTS, listed, resistanceOf, statusSign } from './wording.ts';

/** In characters, as `formulaWidth` counts them. */
const WIDEST_FORMULA = 60;
const CELL_MARGIN = 5;

/** A formula that is too wide with its parts filled in is shown as the ETA writes it, unless a piece is withheld. */
function shownForm(
  capacity: Capacity,
  { formulas }: ProductRecords,
): Pick<Capacity | Formula, 'expression' | 'unit'> {
  const { expression, formula, status } = capacity;
  const isTooWide = expression && status !== 'partial' && formulaWidth(expression) > WIDEST_FORMULA;
  return (isTooWide && formulas.find(({ id }) => id === formula)) || capacity;
}

/** With a decimal at least, so that 8.0 lines up with 7.1. */
const figureOf = (value: number): string => (Number.isInteger(value) ? value.toFixed(1) : String(value));

function cellLink(cell: CellCapacities, records: ProductRecords): Html {
  const [capacity] = cell;
  const { expression, unit } = shownForm(capacity, records);
  const otherUnit = unit && unit !== capacity.unit && markup`<small>in ${unit}</small>`;
  const shown =
    capacity.value === null ? [expression && math(expression), otherUnit] : figureOf(capacity.value);
  return valueLink(cell, shown, hasWane(capacity) ? 'wane' : undefined);
}

function groupLabel(capacity: Capacity, { patterns }: ProductRecords): Content[] {
  const name = patterns.find(({ id }) => id === capacity.pattern)?.name;
  const details = [capacity.connection, name && `pattern ${name}`, ...rowTags(capacity)].filter(Boolean);
  return [capacity.nailing ?? [], details.map((detail) => markup`<small>${detail}</small>`)].flat();
}

/** Where rows differ in it, the sketches and the chosen value say which way each acts. */
function directionsOf(forces: string[], columns: CapacityColumn[]): string {
  const capacities = columns.flatMap(({ printed }) => printed.flat());
  const words = forces.map((force) => {
    const [direction, ...others] = new Set(
      capacities.filter((own) => own.force === force).map((own) => own.direction),
    );
    return others.length > 0 ? 'direction differs by row' : (direction ?? 'direction not stated');
  });
  return listed(...new Set(words));
}

function tableHead({ columns }: CapacityLayout, corner: string[]): Html {
  const hasLabels = columns.some(({ label }) => label);
  const corners = corner.map((title) => markup`<th scope="col" rowspan="${hasLabels ? 2 : 1}">${title}</th>`);
  const forces = Array.from(
    groupBy(columns, (column) => column.forces),
    ([names, own]) =>
      markup`<th scope="col" class="force" colspan="${own.length}">${separatedBy(names.map(resistanceOf), ' = ')}<small>${directionsOf(names, own)}</small></th>`,
  );
  const labels = columns.map(({ label }) => markup`<th scope="col">${label}</th>`);
  return markup`<thead><tr>${corners}${forces}</tr>${hasLabels && markup`<tr>${labels}</tr>`}</thead>`;
}

function capacityTable(layout: CapacityLayout, records: ProductRecords): Html {
  const hasLabels = layout.groups.some(({ sample }) => groupLabel(sample, records).length > 0);
  const hasDurations = layout.groups.some(({ rows }) => rows.some(({ duration }) => duration));
  const cellOf = (printed: CellCapacities[]): Html =>
    markup`<td>${printed.length > 0 ? printed.map((cell) => cellLink(cell, records)) : '–'}</td>`;
  const bodyOf = ({ sample, rows }: DurationRows): Html => {
    const label = markup`<th scope="rowgroup" rowspan="${rows.length}"${rows.length === 1 && !sample.nailing && markup` class="one-line"`}>${groupLabel(sample, records)}</th>`;
    const lines = rows.map(({ duration, cells }, index) => {
      const name = duration ? markup`<abbr title="${DURATION_NAMES[duration]}">${duration}</abbr>` : 'any';
      return markup`<tr>${hasLabels && index === 0 && label}${hasDurations && markup`<th scope="row">${name}</th>`}${cells.map(cellOf)}</tr>\n`;
    });
    return markup`<tbody>${lines}</tbody>`;
  };
  const corner = [
    hasLabels ? (layout.groups.some(({ sample }) => sample.nailing) ? 'Nailing' : 'For') : [],
    hasDurations ? 'Load' : [],
  ].flat();
  return scrolling(
    markup`<table class="capacities">${tableHead(layout, corner)}${layout.groups.map(bodyOf)}</table>`,
  );
}

/** Why values are withheld stands under the table too, for a reader who has it on paper. */
function notesOn(capacities: Capacity[]): Content {
  const withheld = capacities.filter(({ expression, status }) => expression === null || status === 'partial');
  const reasons = [
    ...groupBy(withheld, ({ status, reason }) => `${status} ${reason}`).values(),
  ] as CellCapacities[];
  const notes: Content[] = reasons.map((same) => {
    const lines = [...new Set(same.map(({ source }) => source.line))].sort((a, b) => a - b);
    const forces = [...new Set(same.map(({ force }) => force))].sort().map(resistanceOf);
    return markup`${statusSign(same[0].status)} ${separatedBy(forces, ', ')}, ${lines.length > 1 ? 'lines' : 'line'} ${lines.join(', ')}: ${same[0].reason}`;
  });
  const isGuarded = capacities.some(({ expression }) => expression && hasGuardedTerm(expression));
  return bullets(isGuarded ? [GUARD_NOTE, ...notes] : notes, 'notes');
}

/** A value that is served, and may be too high. */
function doubtsOn(capacities: Capacity[], { findings }: ProductRecords): Content {
  const doubts = findings.flatMap(({ id, unsafe, severity, message }) => {
    const about =
      unsafe && severity === 'oddity'
        ? capacities.filter((own) => own.expression !== null && own.findings?.includes(id))
        : [];
    const keys = new Set(
      about.map(({ force, duration, fastener }) => [force, duration, fastener].filter(Boolean).join(' ')),
    );
    return about.length > 0 ? `May be too high (${[...keys].join(', ')}): ${message}` : [];
  });
  return warningList([...new Set(doubts)]);
}

/** One product's capacities in one table of the ETA. */
export function capacityTables(capacities: Capacity[], records: ProductRecords): Content {
  const widthOf = (capacity: Capacity): number =>
    formulaWidth(shownForm(capacity, records).expression ?? 'null') +
    CELL_MARGIN +
    (hasWane(capacity) ? 4 : 0);
  const panels = [
    ...groupBy(capacities, ({ brackets, basis, unit }) => `${brackets} ${basis} ${unit}`).values(),
  ];
  const tables = panels.map((panel) => {
    const { brackets, basis, unit } = panel[0] as Capacity;
    const heading = markup`<p class="basis"><b>${listed(brackets && count(brackets, 'connector'), `in ${unit}`)}</b> · ${BASIS_TEXTS[basis]}</p>`;
    return [heading, layoutsOf(panel, widthOf).map((layout) => capacityTable(layout, records))];
  });
  return [tables, doubtsOn(capacities, records), notesOn(capacities)];
}
