import { CONNECTOR, NAMED } from './counts.ts';
import { words } from './meaning.ts';
import type { VocabularyTerm } from './meaning.ts';

/**
 * Words that cannot change what a value means. No word that counts, negates, compares or limits belongs here:
 * "per", "each", "not", "only", "mean" and "reduced" must be left over, so that the value is withheld.
 */
const FILLER = `
  a an the of for in on to at by as with and or using used use when where between its their this these all both
  is are was were be been apply applies applicable valid given stated refer refers relate relates based calculated determined
  assessed tested declared expressed shown listed tabulated made fixed fastened installed mounted connected cast
  nailed screwed bolted anchored arranged diagonally subjected under acting against
  value values figures table tables annex note continued continuation cont part overview summary
  load loads loading loaded force forces direction directions case action basic static quasi-static
  duration durations load-duration class classes term mechanical performance performances property properties
  connection connections joint joints splice assembly configuration type types model models series product products
  size sizes range fastener fasteners fixing fixings fastening nailing nail pattern patterns bolt bolts dowel dowels
  member members element elements structure structures solid softwood beam beams joist joists header headers rafter
  unit units symbol dimensions flange flanges flap flaps leg legs main secondary supporting supported frame framing
  galvanised galvanized standard depending dependent function different various respectively moment bending
  construction constructions foundation mode modes results from`;

const STANDARD = String.raw`(?:(?:pr)?EN|ETA|EAD|ETAG)[- ]?\d[\d/:-]*\d|Eurocode 5|EC ?5`;

export const REFERENCES: readonly VocabularyTerm[] = [
  words(String.raw`(?:(?:according|acc\.?) to |see )Annex [A-Z]?\d*`, {}),
  words(
    '(?:depending on|as a function of|for different|for various) (?:the )?(?:eccentricit(?:y|ies)|lever arms?|heights?|widths?)(?: [a-z])?',
    {},
  ),
  words(String.raw`(?:(?:according|acc\.?|conforming)(?: to)? |in accordance with |to )?(?:${STANDARD})`, {}),
  words(
    String.raw`(?:Tabelle [A-Z]?[\d.-]+ ?/ ?)?(?:Table(?:au)?|Tabelle|Tab\.) ?[A-Z]{0,2}[.-]?\d+(?:[.-]\d+)*[a-z]?`,
    {},
  ),
];

export const FILLERS: readonly VocabularyTerm[] = [
  words(
    `${CONNECTOR}|${NAMED}|${FILLER.trim()
      .split(/\s+/)
      .sort((a, b) => b.length - a.length)
      .join('|')}`,
    {},
  ),
];
