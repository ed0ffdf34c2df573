import { groupBy } from '../../schema/group-by.ts';
import type { Finding } from '../../schema/types.generated.ts';
import { markup } from '../output/html.ts';
import type { Content } from '../output/html.ts';
import { count } from '../output/terminal.ts';
import { folded, listTable } from './elements.ts';
import { findingText } from './finding-text.ts';
import { listed, sourceText, SEVERITIES } from './wording.ts';

const code = (text: string | null): Content => text && markup`<code>${text}</code>`;

/** Findings by severity and rule. `linksOf` leads from one to the values that it is about. */
export function findingList(findings: Finding[], linksOf: (finding: Finding) => Content): Content {
  const rowOf = (finding: Finding): Content[] => [
    markup`${linksOf(finding)}<small>${listed(finding.table, finding.sources[0] && sourceText(finding.sources[0]))}</small>`,
    findingText(finding),
    code(finding.printed),
    code(finding.expected),
  ];
  return Object.entries(SEVERITIES).map(([severity, meaning]) => {
    const own = findings.filter((finding) => finding.severity === severity);
    const rules = Array.from(
      groupBy(own, ({ rule }) => rule),
      ([rule, same]) => {
        const open = same.filter(({ state }) => state === 'open').length;
        const summary = markup`<b>${rule}</b> <span class="quiet">${count(same.length, 'finding')}, ${open} open</span>`;
        return folded(
          summary,
          listTable(['Where', 'What', 'Printed', 'Expected'], same.map(rowOf), 'findings'),
        );
      },
    );
    return own.length > 0 && markup`<h3 class="sentence">${severity}: ${meaning}</h3>${rules}`;
  });
}
