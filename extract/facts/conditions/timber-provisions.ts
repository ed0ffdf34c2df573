import { referenceDensity } from './density-provisions.ts';
import { AT_LEAST, MUST, worded } from './provision.ts';
import type { Provision } from './provision.ts';

const CLIMATE =
  'dry internal indoor conditions climate loading loads beam actions under join softwood glued laminated glulam solid';
const SPLITTING =
  'checked verified considered calculation separately lifting force forces acting perpendicular grain header joist caused tensile similar national code';
const GRADING = 'solid structural softwood sawn glued classified strength class classes when adhesives';

/** What the timber, the climate and the load have to be like. */
export const TIMBER_PROVISIONS: readonly Provision[] = [
  {
    words: worded`\bwane (?:(?:may|must|shall|should) not (?:occur|be present)|is not (?:allowed|permitted|permissible))|(?:free (?:from|of)|\bno|without) wane`,
    also: 'under area plate header column joist purlin plane surfaces sharp edged means allowed permitted',
    kind: 'caution',
    gives: () => [{ code: 'wane-not-allowed', reach: 'place' }],
  },
  {
    words: worded`splitting will not occur`,
    guard: worded`F ?_?\{?1\b`,
    also: SPLITTING,
    kind: 'caution',
    gives: () => [{ code: 'check-splitting', reach: 'document', scope: { forces: ['F1'] } }],
  },
  {
    words: worded`\bsplitting\b(?! will not| reinforcement)`,
    guard: worded`${MUST} (?:be )?(?:checked|verified|considered)`,
    also: SPLITTING,
    kind: 'caution',
    gives: () => [{ code: 'check-splitting', reach: 'document' }],
  },
  {
    words: worded`(?<before>(?:\bonly (?:(?:valid|for|to|with|timber|of|strength|class|solid) ){0,7}|classified to |${AT_LEAST} ?(?:strength class )?))?\bC(?<least>[1-5]\d)\b(?!/)(?<after>(?: ?(?:-|–|to)? ?C[1-5]\d| (?:or|and) (?:better|higher)| only)*)`,
    also: GRADING,
    kind: 'limit',
    // No solid timber is graded below C14, and C24 is the class of 350 kg/m³, from which a rule may scale down.
    gives: ({ least, before, after }, _, extraction) =>
      least === '14' || (!before && !after && least === '24' && referenceDensity(extraction) === '350')
        ? []
        : [{ code: 'strength-class', subject: `C${least}` }],
  },
  {
    words: worded`(?:at least (?:strength class )?(?=GL)|(?=GL ?\d\d[ch]?(?: ?(?:-|–|to) ?GL| (?:or|and) (?:better|higher))))GL ?(?<least>\d\d)[ch]?(?: ?(?:-|–|to) ?GL ?(?<most>\d\d)[ch]?| (?:or|and) (?:better|higher))?`,
    with: worded`glulam|glued laminated`,
    also: GRADING,
    kind: 'permission',
    // Beside a table it would say that the values are for glulam alone.
    gives: ({ least, most }, { noted }) =>
      noted
        ? null
        : [
            {
              code: 'glulam-classes',
              reach: 'document',
              min: Number(least),
              ...(most && { max: Number(most) }),
            },
          ],
  },
  {
    words: worded`(?<!protection in )service class(?:es)? (?<classes>1(?: ?(?:and|or|,|&) ?(?:service class )?2)?)\b(?! ?(?:and|or|,|to|-) ?\d)`,
    also: CLIMATE,
    kind: 'limit',
    gives({ classes = '' }, { assessment, noted }) {
      const max = classes.includes('2') ? 2 : 1;
      if (assessment.serviceClasses.length === max) return [];
      return noted ? [{ code: 'service-class', max }] : null;
    },
  },
  {
    words: worded`Corrosion protection in service class(?:es)? (?<classes>1(?: and 2)?)`,
    kind: 'limit',
    gives: ({ classes = '' }) => [
      { code: 'corrosion-protection', reach: 'document', subject: classes.replace(/\D+/, ' and ') },
    ],
  },
  {
    words: worded`service class 3,? (?:when|if|provided(?: that)?) (?:(?<coated>an? corrosion protection)|stainless)`,
    also: 'also outdoor applied when stainless steel similar better yield ultimate strength employed',
    kind: 'limit',
    gives: ({ coated }) => [
      {
        code: 'service-class-3',
        reach: 'document',
        subject: coated ? 'stainless steel or added corrosion protection' : 'stainless steel',
      },
    ],
  },
  {
    words: worded`seismic (?:zones|loading|actions?)(?:,? therefore,?)? ha(?:s|ve) not been assessed`,
    also: 'contribution performance under',
    kind: 'limit',
    gives: () => [
      { code: 'other', reach: 'document', subject: 'seismic', description: 'Not assessed for earthquakes.' },
    ],
  },
  {
    words: worded`only (?:(?:be )?(?:valid|used) )?(?:for|under) (?<shortest>short|instantaneous)(?:-| )?(?:term)?`,
    also: 'loads loading duration durations actions instantaneous',
    kind: 'limit',
    gives: ({ shortest = '' }) => [
      { code: 'durations-only', durations: /short/i.test(shortest) ? ['S', 'I'] : ['I'] },
    ],
  },
  {
    words: worded`static (?:or|and) quasi(?:-| )?static`,
    also: `${CLIMATE} actions predominantly`,
    kind: 'caution',
    gives: () => [
      {
        code: 'other',
        reach: 'document',
        subject: 'static-load',
        description: 'For static and quasi-static loads.',
      },
    ],
  },
];
