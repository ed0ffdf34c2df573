import { CONNECTOR } from '../../vocabulary/counts.ts';
import { worded } from './provision.ts';
import type { Provision } from './provision.ts';

const K_MOD = String.raw`k ?(?:_\{?(?:\\text\{)?|<sub>)?mod(?:\}{1,2}|</sub>)?`;
const GAMMA_M = String.raw`(?:γ|\\gamma)(?:_\{?|<sub>)?M(?:\}|</sub>)?`;
const R_K = String.raw`[FR]_\{?R?k\}?`;
const TIMES = String.raw` ?(?:[·×x]|\\cdot|\\times)? ?`;

/** Sentences that read as limiting, and say only what the dataset and the evaluator do anyway. */
export const REMARKS: readonly Provision[] = [
  {
    words: worded`(?:in accordance with|according to) (?:Euro ?code ?5|EN 1995(?:-1-1)?|the national provisions)`,
    with: worded`\bdesign(?:s|ed)?\b(?! (?:values?|capacit|resist)\w* (?:are|is) (?:given|stated|listed))`,
    also: 'similar appropriate national code construction carried out installation site certified object line partial safety factor format e g',
    kind: 'remark',
  },
  {
    words: worded`\b(?:no performance (?:has been |is )?(?:determined|assessed|declared)|not (?:relevant|applicable|assessed|declared|determined|tested)(?=\W*$)|NP[DA]\b|no (?:value|capacity) (?:is )?(?:declared|given))`,
    also: 'means dash hyphen blank empty cell cells indicates denotes relation ductility joint under cyclic testing s stiffness properties analysis serviceability limit state',
    kind: 'remark',
  },
  {
    words: worded`${K_MOD}`,
    guard: worded`${GAMMA_M}(?![\s$]*=)`,
    also: 'design obtain obtained multiplied multiplying divided dividing modification partial safety material factor factors from then resistance resistances national',
    kind: 'remark',
    gives: (_, { drafts }) => (drafts.every(({ basis }) => basis === 'characteristic') ? [] : null),
  },
  {
    words: worded`[FR]_\{?R?d\}? ?= ?(?:${K_MOD}${TIMES}${R_K}|${R_K}${TIMES}${K_MOD}) ?/ ?${GAMMA_M}`,
    also: 'design obtain obtained from follows resistance',
    kind: 'remark',
    gives: (_, { drafts }) => (drafts.every(({ basis }) => basis === 'characteristic') ? [] : null),
  },
  {
    words: worded`(?:may|can) be (?:(?:linearly )?interpolated|(?:found|obtained|determined) by (?:linear )?interpolation)|interpolation (?:is|may be) (?:not )?(?:allowed|permitted|used)`,
    also: 'intermediate linear linearly between',
    kind: 'remark',
  },
  {
    words: worded`\bcharacteristic (?:values|(?:load-carrying )?capacities)\b`,
    also: 'all',
    kind: 'remark',
    gives: (_, { drafts }) => (drafts.every(({ basis }) => basis === 'characteristic') ? [] : null),
  },
  {
    words: worded`\b(?:values|capacities|forces|loads)(?: are)?(?: given| stated)? in \[?kN\b|\bdimensions(?: are)?(?: given)? in \[?mm\b`,
    also: 'all',
    kind: 'remark',
  },
  {
    words: worded`\b(?:connector|threaded|ring(?:ed)? shank) nails? (?:according to|in accordance (?:to|with))`,
    kind: 'remark',
  },
  {
    words: worded`following inequalit(?:y|ies) (?:shall|must) be (?:fulfilled|satisfied|met)`,
    also: 'if force relevant forces act same time simultaneously combined loading case all included eta',
    kind: 'remark',
    gives: (_, __, { formulas }) => (formulas.some(({ role }) => role === 'combination') ? [] : null),
  },
  {
    words: worded`(?:smaller|lower|lesser|smallest|lowest|minimum)(?: value)? of (?:the )?(?:two|both|timber and steel|steel and timber)|(?:timber|steel) failure (?=governs|is decisive)`,
    also: 'governs decisive taken design failure',
    kind: 'remark',
  },
  {
    words: worded`\b(?:determined|obtained|derived|based|confirmed|verified|established) (?:by|from|on|in) (?:test(?:s|ing| results)?|calculations?)(?: (?:assisted by|and) test(?:ing|s))?|\b(?:tested|calculated) values?`,
    kind: 'remark',
  },
  {
    words: worded`also (?:valid|appl(?:y|ies)) (?:for|to) (?:the )?stainless(?: steel)?`,
    also: 'version versions',
    kind: 'remark',
  },
  {
    words: worded`\b(?:see|(?:shown|given|defined|listed|described|specified|numbered)(?: as)? in) (?:also |the (?:drawings?|figures?) (?:of|in) )?(?:Annex|Figures?|Fig\.|Tables?) [A-Z]?[\d.-]*(?![a-z])`,
    also: 'nail nailing pattern patterns hole holes numbers positions force forces directions dimensions fasteners definition combined loading loads',
    kind: 'remark',
  },
  {
    words: worded`\brounded (?:down |off )?to (?:(?:one|two|three|[1-3]) (?:decimals?(?: places?)?|significant (?:digits|figures))|the nearest 0[.,]0?1(?: kN)?)`,
    also: 'all figures',
    kind: 'remark',
  },
  { words: worded`\b(?:drawings?|figures|sketches) (?:is |are )?not (?:drawn )?to scale`, kind: 'remark' },
  { words: worded`\b1 (?:daN ?= ?10|kN ?= ?1 ?000) N\b`, kind: 'remark' },
  {
    words: worded`\b(?:P ?[=:] ?permanent|L ?[=:] ?long|M ?[=:] ?medium|S ?[=:] ?short|I ?[=:] ?instantaneous)(?:-| )?(?:term)?`,
    also: 'duration class classes',
    kind: 'remark',
  },
  {
    words: worded`modification factor`,
    guard: worded`partial (?:(?:material|safety) )?factor`,
    also: 'calculation design',
    kind: 'remark',
  },
  {
    words: worded`\b(?:load[- ])?duration class(?:es)? (?:are |is )?(?:as )?(?:those of|defined in|according to|in)(?= E[NuC])`,
    kind: 'remark',
  },
  { words: worded`\bper (?:connection|joint)\b`, kind: 'remark' },
  {
    words: worded`\b(?<count>one|two) (?:${CONNECTOR})`,
    kind: 'remark',
    gives: ({ count = '' }, { drafts }) =>
      drafts.length > 0 && drafts.every(({ brackets }) => brackets === (/one/i.test(count) ? 1 : 2))
        ? []
        : null,
  },
];
