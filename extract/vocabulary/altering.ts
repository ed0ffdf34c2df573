const ALTERING = new RegExp(
  [
    String.raw`\b(?:safe working|allowable|permissible|admissible|mean|averages?|ultimate|failure loads?|design (?:values|capacities|resistances|loads))\b`,
    String.raw`\b(?:multipl(?:ied|y|ying|ication)|reduc(?:ed|ing|tion)|divid(?:ed?|ing)|halved|doubled|includes?|included|per (?:nail|screw|bolt|fastener|metre)|in (?:N|daN|newtons?|kg|lbs?))\b(?!/)`,
    String.raw`\b(?:(?:in|as) (?:per ?cent|hundredths)|(?:\d+ ?%|percentages?|fractions?|multiples?|half|thirds?|quarters?) of|factor (?:of )?0[.,]\d+|(?:entry|entries|values?|figures?) times|effective (?:number of )?(?:nails|screws|fasteners))\b`,
    String.raw`\b(?:withdrawn|superseded|obsolete|invalid|no longer|informative|for (?:information|comparison|guidance)|(?:previous|earlier|former) (?:issue|edition|version))\b`,
  ].join('|'),
  'i',
);

/** Words by which a sentence or heading changes what a table's figures are. A rule for other densities does not. */
export function alteringWords(text: string): RegExpExecArray | null {
  const found = /dens/i.test(text) ? null : ALTERING.exec(text);
  // "By reducing the modulus of elasticity" is about another quantity than the table's.
  const isOfOther =
    found?.[0].endsWith('ing') &&
    /^ the (?:[a-z]+ )?(?:modul|stiffness)/i.test(text.slice(found.index + found[0].length));
  return isOfOther && !/values|capacit|resistance|figures|tab(?:le|ulated)/i.test(text) ? null : found;
}
