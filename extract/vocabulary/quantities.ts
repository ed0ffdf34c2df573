import { SUBSCRIPT, subscriptMeaning } from './forces.ts';
import { words } from './meaning.ts';
import type { Meaning, VocabularyTerm } from './meaning.ts';

const SLIP: Meaning = { quantity: ['slip-modulus'] };

function slipSymbol([, subscript = '']: string[]): Meaning | null {
  const [, before = '', state, after = ''] = /^(.*?)(?<![a-z])(ser|u)(?![a-z])(.*)$/.exec(subscript) ?? [];
  const meaning = state ? subscriptMeaning(`${before},${after}`) : null;
  return meaning && { ...meaning, quantity: [state === 'u' ? 'ultimate-slip-modulus' : 'slip-modulus'] };
}

const boltFactor = (action: string): Meaning => ({ quantity: ['bolt-factor'], action: [action] });

export const QUANTITY_SYMBOLS: readonly VocabularyTerm[] = [
  [new RegExp(String.raw`(?<![\wÀ-ž])[Kk]_?(${SUBSCRIPT})(?![A-Za-zÀ-ž\d])`, 'g'), slipSymbol],
  words(String.raw`k_?(?:t[,.]? ?⊥|lat|v)`, boltFactor('lateral')),
  words(String.raw`k_?(?:t(?:[,.]? ?(?:II|ll|∥|//|\|\|))?|ax|b[,.]ax)`, boltFactor('axial')),
  words('k_?(?:b|bolt)', { quantity: ['bolt-factor'] }),
  words('([PLMSI]) multiply ([PLMSI]) by', ([, to = '', from = '']) => ({
    quantity: ['duration-factor'],
    duration: [to],
    from: [from],
  })),
];

/** The capacity of a fastener must not pass for that of the connector, so these words are left unread. */
const OF_FASTENERS = String.raw` of (?:the |one |an? )?(?:single )?(?:nail|screw|fastener|bolt|dowel)s?\b(?![- ]plate)`;

export const QUANTITIES: readonly VocabularyTerm[] = [
  words('(?:mean )?(?:slip modul(?:us|i)|(?:joint |initial )?stiffness(?:es)?)', SLIP),
  words('(?:bolt|anchor)(?: load| force)? (?:factor|coefficient)s?|factors? for (?:the )?(?:bolt|anchor)s?', {
    quantity: ['bolt-factor'],
  }),
  words('factors?(?: c)? for (?:the )?(?:other )?(?:load[- ])?durations?(?: class(?:es)?)?', {
    quantity: ['duration-factor'],
  }),
  words(
    `(?<!bolt )(?:(?:load[- ]?(?:carrying|bearing)[- ]|load |bearing )?capacit(?:y|ies)|resistances?|(?:joint |connection )?strengths?(?! (?:class|grade)))(?!${OF_FASTENERS})`,
    {
      quantity: ['capacity'],
    },
  ),
];
