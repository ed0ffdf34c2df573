import type { Phrase } from './phrase.ts';

const NO_WANE = {
  code: 'wane-not-allowed',
  description: 'There must be no wane under the connector.',
} as const;

const SPLITTING = {
  code: 'check-splitting',
  reach: 'document',
  description: 'Splitting of the timber is to be checked separately.',
} as const;

const CLASS_3 = {
  code: 'service-class-3',
  reach: 'document',
  description: 'Service class 3 takes {subject}.',
} as const;

const LATERAL = { forces: ['F4', 'F5'] };

/** What the timber, the climate and the load have to be like. */
export const TIMBER_PHRASES: readonly Phrase[] = [
  { ...NO_WANE, words: /[Ww]ane may not occur|Wane is not allowed under/, reach: 'place' },
  { ...NO_WANE, words: /[Ff]ree from wane|Wane is not allowed,/, reach: 'document' },
  {
    code: 'wane-allowed',
    words: /purlin has a wane/,
    reach: 'place',
    description:
      'Wane on the purlin is allowed below its lowest nail; where a value for wane is given, it applies.',
  },
  {
    code: 'max-gap',
    words: /End ga[bp]: max\. (?<max>\d+) mm/,
    reach: 'place',
    unit: 'mm',
    description: 'The gap at the end of the beam is at most {max} mm.',
  },
  {
    code: 'max-gap',
    words: /(?:does not exceed|gaps shall be maximum) (?<max>\d+(?:[.,]\d)?) mm/,
    with: /gap between/,
    reach: 'document',
    unit: 'mm',
    description: 'Gaps in the joint are at most {max} mm.',
  },
  { ...SPLITTING, words: /splitting will not occur/, scope: { forces: ['F1'] } },
  { ...SPLITTING, words: /Splitting of the header/ },
  {
    code: 'density-cap',
    words: /up to (?<max>\d{3}) kg/,
    with: /not be used in the formulas/,
    reach: 'named',
    unit: 'kg/m³',
    description: 'Denser timber enters the formulas with {max} kg/m³.',
  },
  {
    ...CLASS_3,
    words: /service class 3, when a corrosion protection/,
    subject: 'stainless steel or added corrosion protection',
  },
  {
    ...CLASS_3,
    words: /service class 3, when stainless|shall be produced from stainless/,
    subject: 'stainless steel',
  },
  {
    code: 'corrosion-protection',
    words: /Corrosion protection in service class(?:es)? (?<subject>1(?: and 2)?)/,
    reach: 'document',
    description: "The product's coating is assessed for service class {subject} only.",
  },
  {
    code: 'input-range',
    words: /[Mm]inimum width (?:of timber member )?\$?b_?\{?t\}? ?= ?(?<min>\d+)/,
    reach: 'place',
    scope: LATERAL,
    input: 'b',
    unit: 'mm',
    description: 'The supported timber is at least {min} mm wide.',
  },
  {
    code: 'input-range',
    words: /(?:; e ?≥|minimum of e is) ?(?<min>\d+)/,
    reach: 'place',
    scope: LATERAL,
    input: 'e',
    unit: 'mm',
    description: 'The eccentricity e is entered with at least {min} mm.',
  },
  {
    code: 'accidental-only',
    words: /only be used under rare disaster/,
    reach: 'place',
    description: 'Ultimate values, for accidental situations only.',
  },
  {
    code: 'other',
    words: /static or quasi[- ]static/,
    reach: 'document',
    subject: 'static-load',
    description: 'For static and quasi-static loads.',
  },
  {
    code: 'other',
    words: /not more than (?<max>\d+) mm above/,
    reach: 'document',
    scope: { forces: ['F2', 'F3'] },
    subject: 'height-of-force',
    unit: 'mm',
    description:
      'A horizontal force on a purlin or joist anchor is taken to act at most {max} mm above the beam.',
  },
  {
    code: 'other',
    words: /at least \$?[lI] ?\+ ?4d/,
    reach: 'document',
    subject: 'header-width',
    description:
      "The header or column must be wide enough for the fasteners; see the ETA's rule of length plus four diameters.",
  },
  {
    code: 'other',
    words: /at least (?<min>\d+(?:[.,]\d)?) mm between the side/,
    reach: 'document',
    subject: 'side-distance',
    unit: 'mm',
    description: 'The joist reaches at least {min} mm past each side of the connector.',
  },
  {
    code: 'other',
    words: /at least (?<min>\d+) mm between the top/,
    reach: 'document',
    subject: 'top-distance',
    unit: 'mm',
    description: 'The joist reaches at least {min} mm above and below the connector.',
  },
  {
    code: 'other',
    words: /at least (?<min>\d+) mm between the screw tip/,
    reach: 'document',
    subject: 'tip-distance',
    unit: 'mm',
    description: "The screws' tips stay at least {min} mm inside the joist.",
  },
  {
    code: 'other',
    words: /eccentricity moment/,
    reach: 'document',
    subject: 'header-torsion',
    description:
      'A header that is loaded from one side, or unevenly, is to be checked for the moment that this causes.',
  },
];
