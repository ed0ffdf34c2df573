import { groupBy } from '../../schema/group-by.ts';
import type { Finding, Issue } from '../../schema/types.generated.ts';
import { asText } from '../diff/render-markdown.ts';
import { count } from '../output/terminal.ts';
import { firstLineOf } from './findings-text.ts';

const INTRODUCTION = `# What the documents get wrong or leave unclear

\`npm run faults\` writes this page from the findings. The explanations are the model-labelled reasons in each
\`corrections.yaml\`. We hold converted texts and not the originals, so a wrong figure may be the issuer's or the
converter's. \`timber-eta check --table ID\` gives every finding of a table, with lines and values, and
[checks.md](checks.md) explains the rules.`;

const SECTIONS: readonly [Finding['severity'], string][] = [
  ['contradiction', 'Contradicted, and withheld'],
  ['oddity', 'Odd, and served'],
  ['gap', 'Lost or missing'],
];

const MAX_PLACES = 8;

function placesOf(findings: readonly Finding[]): string {
  const places = [
    ...new Set(findings.flatMap((one) => one.table ?? (firstLineOf(one) ? `line ${firstLineOf(one)}` : []))),
  ];
  const more = places.length > MAX_PLACES ? ` and ${places.length - MAX_PLACES} more` : '';
  return asText(places.slice(0, MAX_PLACES).join(', ')) + more;
}

/** One item for each cause: findings that were acknowledged together have one. */
function causes(findings: readonly Finding[]): string {
  return [...groupBy(findings, ({ note, message }) => note ?? message)]
    .map(([cause, alike]) => {
      const unsafe = alike.filter((finding) => finding.unsafe).length;
      const tally = [
        ...(alike.length > 1 ? [count(alike.length, 'finding')] : []),
        ...(unsafe > 0 ? [`${alike.length > 1 ? `${unsafe} ` : ''}on the unsafe side`] : []),
      ];
      const places = placesOf(alike);
      return `- ${places && `**${places}.** `}${asText(cause)}${tally.length > 0 ? ` (${tally.join(', ')})` : ''}`;
    })
    .join('\n');
}

function issueSections({ assessment, findings }: Issue): string[] {
  const standing = findings
    .filter(({ state }) => state !== 'settled')
    .sort((a, b) => firstLineOf(a) - firstLineOf(b));
  const settled = findings.length - standing.length;
  const sections = SECTIONS.flatMap(([severity, title]) => {
    const ofSeverity = standing.filter((finding) => finding.severity === severity);
    return ofSeverity.length > 0 ? [`### ${title}`, causes(ofSeverity)] : [];
  });
  return [
    `## ${assessment.id} of ${assessment.issued}`,
    ...(settled > 0
      ? [`Not listed: ${count(settled, 'finding')} that a confirmed repair or a correction settles.`]
      : []),
    ...(sections.length > 0 ? sections : ['The checks find nothing.']),
  ];
}

export function faultsPage(issues: readonly Issue[]): string {
  return `${[INTRODUCTION, ...issues.flatMap(issueSections)].join('\n\n')}\n`;
}
