/** The text of an ETA. A table row is one line with tabs between its cells; a form feed starts a page. */
export interface EtaText {
  lines: string[];
}

export function textToLines(text: string): EtaText {
  return {
    lines: text.split(/\r\n|\r|\n/).map((line) => line.replaceAll('\u00a0', ' ').replace(/[ \t]+$/, '')),
  };
}
