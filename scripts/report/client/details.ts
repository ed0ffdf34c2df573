import { directionText } from '../../../dataset/evaluate/directions.ts';
import { GUARD_NOTE, hasGuardedTerm } from '../../../schema/expression/guard.ts';
import type { ProductRecords } from '../../../dataset/product-records.ts';
import type { Capacity } from '../../../schema/types.generated.ts';
import { markup } from '../../output/html.ts';
import type { Content, Html } from '../../output/html.ts';
import { bullets, factList, scrolling } from '../elements.ts';
import { findingText, printedValue } from '../finding-text.ts';
import { anchorOf, isCapacity, numberOrMath, servedExpression } from '../values.ts';
import type { ValueRecord } from '../values.ts';
import { listed, sourceText, resistanceOf, STATUSES, statusLabel } from '../wording.ts';

/** What it means when a rule confirms a value. A rule that is not listed goes by its name. */
const CONFIRMATIONS = new Map(
  Object.entries({
    'duration-series': 'it fits the series over the load durations',
    'half-of-pair': 'one connector carries half of what two do',
    'width-coefficient': 'one connector and two share the coefficient of b',
    'twin-series': 'another pattern prints the same series',
    'repeated-term': 'other cells print the same term',
    'same-geometry': 'other cells have the same lever arms',
    'ranges-join': 'two of its ranges join without a gap',
    'pieces-meet': 'two of its pieces meet at their limit',
    'sum-of-opposite': 'two connectors carry the sum of the two opposite forces',
    'longer-fastener': 'it fits the values of the other fastener lengths',
  }),
);

function heading(value: ValueRecord): Content {
  if (!isCapacity(value)) {
    if ('factor' in value) return `Factor from load duration ${value.from} to ${value.to}`;
    if ('symbol' in value) return `Constant ${value.symbol}`;
    return `${'action' in value ? 'Bolt factor' : value.ultimate ? 'Ultimate slip modulus' : 'Slip modulus'} for ${value.force}`;
  }
  const { force, duration, fastener, nailing, brackets, connection, variant } = value;
  const keys = listed(
    duration && `load ${duration}`,
    fastener,
    nailing,
    brackets && `${brackets}×`,
    connection,
    ...variant,
  );
  return markup`${resistanceOf(force)} <span class="quiet">${keys}</span>`;
}

function served(value: ValueRecord): Content {
  const expression = servedExpression(value);
  if (expression === null) return markup`<span class="withheld">nothing</span>`;
  const unit = 'unit' in value && value.unit !== '1' && value.unit;
  return [
    scrolling(markup`${numberOrMath(expression)}${unit && markup`<span class="unit">${unit}</span>`}`),
    hasGuardedTerm(expression) && markup`<small>${GUARD_NOTE}</small>`,
  ];
}

function evidence({
  printed,
  expected,
  expression,
  confirmedBy = [],
  correction,
}: Capacity): [string, Content][] {
  const checks = confirmedBy.map(
    (rule) => markup`${CONFIRMATIONS.get(rule)} <span class="quiet">(${rule})</span>`,
  );
  return [
    ['Printed', printed && printed !== expression && scrolling(printedValue(printed))],
    [
      'Expected',
      expected && [scrolling(printedValue(expected)), markup`<small>A hint, never a value to use.</small>`],
    ],
    ['Confirmed', bullets(checks)],
    [
      'Correction',
      correction && markup`${correction.reason} <small>Evidence: ${correction.evidence}</small>`,
    ],
  ];
}

/** What is served for a value, and why. */
export function details(value: ValueRecord, { findings }: ProductRecords): Html {
  const reason = 'reason' in value ? value.reason : undefined;
  const about = findings
    .filter(({ id, records }) =>
      isCapacity(value) ? value.findings?.includes(id) : records.includes(value.id),
    )
    .map((finding) => {
      // What repeats the reason adds only its rule and state.
      const message = reason?.includes(finding.message) ? '' : finding.message;
      const note = finding.note === reason ? undefined : finding.note;
      return markup`${finding.rule}${(message || finding.unsafe) && ':'} ${findingText({ ...finding, message, note })}`;
    });
  return markup`<header><h4>${heading(value)}</h4><button type="button" id="close">Close</button></header>
${factList([
  ['Served', served(value)],
  ['Direction', isCapacity(value) && `${value.force} acts ${directionText(value.direction ?? null)}`],
  [
    'Status',
    markup`${statusLabel(value.status)} <span class="quiet">${reason ?? STATUSES[value.status].meaning}</span>`,
  ],
  ...(isCapacity(value) ? evidence(value) : []),
  ['Findings', bullets(about)],
  [
    'Source',
    markup`${sourceText(value.source)} · <a id="share" href="#${anchorOf(value)}" aria-live="polite">copy a link to this value</a>`,
  ],
])}`;
}
