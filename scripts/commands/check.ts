import { Option } from 'commander';
import type { Command } from 'commander';
import { entryOf, referenceOf, selectIssues } from '../../dataset/catalogue.ts';
import { matchProducts } from '../../dataset/find-product.ts';
import { RULE_NAMES } from '../../extract/check/rules/index.ts';
import type { Finding, Issue } from '../../schema/types.generated.ts';
import { coverageLines, coverageOf } from '../check/coverage.ts';
import { entriesToPaste, isNotUnderstood } from '../check/entries-to-paste.ts';
import { findingsByTable, totalsLine } from '../check/findings-text.ts';
import { addDatasetOptions, loadEntry, loadIndex } from '../load-dataset.ts';
import type { DatasetOptions } from '../load-dataset.ts';
import { count, print, printJson, warn } from '../output/terminal.ts';
import { UsageError } from '../usage-error.ts';

interface Options extends DatasetOptions {
  product?: string;
  table?: string;
  rule?: string;
  state?: Finding['state'];
  entries?: boolean;
  strict?: boolean;
  json?: boolean;
}

/** The findings of the readers and of upkeep, which a clean dataset has none of. */
const READING_RULES = ['unexplained', 'unreviewed', 'damaged-cell', 'doubtful-reading', 'needless-correction', 'stale-correction', 'stale-acknowledgement', 'stale-recipe', 'needless-recipe']; // prettier-ignore

const EXAMPLES = `
With no input it reads a built dataset. Give the sources to see the effect of a recipe or
corrections.yaml that you have just edited, and to find the corrections that change nothing.
Settled findings are counted, and listed with --state.

Examples:
  timber-eta check --product ABR90
  timber-eta check --eta 06/0106 --rule pieces-meet --json
  timber-eta check --table D35-4 --entries    entries for corrections.yaml, ready to fill in
  timber-eta check sources --strict           for CI: exit 1 while a finding is open`;

/** Every issue, not just the newest: an open finding in an older one is still open. */
async function issuesToCheck(inputs: string[], { data, eta }: Options): Promise<Issue[]> {
  if (inputs.length === 0) {
    const index = await loadIndex(data);
    return Promise.all(
      (eta ? selectIssues(index, eta) : index.issues).map((entry) => loadEntry(entry, data)),
    );
  }
  if (data !== undefined) throw new UsageError('Give either sources or --data, not both.');
  const issues = await (await import('../check/checked-sources.ts')).checkSources(inputs);
  if (!eta) return issues;
  const entries = issues.map(entryOf).sort((a, b) => (referenceOf(a) < referenceOf(b) ? -1 : 1));
  const chosen = selectIssues({ formatVersion: 1, issues: entries }, eta).map(referenceOf);
  return issues.filter((issue) => chosen.includes(referenceOf(entryOf(issue))));
}

/** A slip in a filter must not look like a clean result. */
function requireKnown(kind: 'rule' | 'table', name: string | undefined, known: Set<string>): void {
  if (name === undefined || known.has(name)) return;
  const wayOut =
    kind === 'rule'
      ? `The rules are: ${[...known].sort().join(', ')}.`
      : '"timber-eta show PRODUCT" lists the tables of a product.';
  throw new UsageError(`There is no ${kind} "${name}". ${wayOut}`);
}

function selectFindings(
  issues: Issue[],
  { product, table, rule, state }: Options,
): { issue: Issue; findings: Finding[] }[] {
  requireKnown(
    'rule',
    rule,
    new Set([
      ...RULE_NAMES,
      ...READING_RULES,
      ...issues.flatMap(({ findings }) => findings.map((one) => one.rule)),
    ]),
  );
  requireKnown('table', table, new Set(issues.flatMap(({ tables }) => tables.map(({ id }) => id))));
  const matches = product === undefined ? undefined : matchProducts(issues.map(entryOf), product);
  return issues.flatMap((issue) => {
    const products = matches?.filter(({ eta }) => eta === issue.assessment.id).map((match) => match.product);
    if (products?.length === 0 || (table && !issue.tables.some(({ id }) => id === table))) return [];
    const findings = issue.findings.filter(
      (finding) =>
        (!products || finding.products.some((name) => products.includes(name))) &&
        (table ?? finding.table) === finding.table &&
        (rule ?? finding.rule) === finding.rule &&
        (state ?? finding.state) === finding.state,
    );
    return [{ issue, findings }];
  });
}

function issueLines(issue: Issue, findings: Finding[], options: Options): string[] {
  // What fails a strict check must not be buried among the findings that pass it.
  const passedOver = options.strict && !options.entries ? ['settled', 'acknowledged'] : ['settled'];
  const listed = options.state
    ? findings
    : findings.filter((finding) => !passedOver.includes(finding.state) || isNotUnderstood(finding));
  const toPaste = entriesToPaste(
    issue,
    options.entries ? listed : listed.filter(({ state }) => state === 'open'),
  );
  return [
    `${issue.assessment.id} of ${issue.assessment.issued}`,
    ...findingsByTable(listed),
    ...(toPaste.length > 0 ? ['', ...toPaste] : []),
    ...[totalsLine(findings), ...coverageLines(coverageOf(issue))].map((line) => `  ${line}`),
    '',
  ];
}

async function check(inputs: string[], options: Options): Promise<void> {
  const selected = selectFindings(await issuesToCheck(inputs, options), options);
  const open = selected.flatMap(({ findings }) => findings).filter(({ state }) => state === 'open').length;
  if (options.json) {
    const issues = selected.map(({ issue, findings }) => {
      const { id: eta, issued } = issue.assessment;
      return { eta, issued, ...coverageOf(issue), findings };
    });
    printJson({ ok: open === 0, open, issues });
  } else {
    for (const { issue, findings } of selected) print(issueLines(issue, findings, options).join('\n'));
    print(open === 0 ? 'No finding is open.' : `${count(open, 'finding is', 'findings are')} open.`);
  }
  if (options.strict && open > 0) {
    warn('Answer each open finding in recipe.yaml, or correct or acknowledge it in corrections.yaml.');
    process.exitCode = 1;
  }
}

export function define(command: Command): void {
  command
    .description("Print what the checks found, the ledger's totals, and how much is served.")
    .argument('[inputs...]', 'ETA texts, PDFs, or folders of them (default: the built dataset)')
    .option('--product <name>', 'only findings about this product')
    .option('--table <id>', 'only findings about this table')
    .option('--rule <name>', 'only findings of this rule')
    .addOption(
      new Option('--state <state>', 'only findings in this state').choices([
        'open',
        'acknowledged',
        'settled',
      ]),
    )
    .option('--entries', 'print entries for corrections.yaml for acknowledged findings too')
    .option(
      '--strict',
      'list only findings that are neither settled nor acknowledged, and exit 1 if there is one',
    )
    .option('--json', 'print the result as JSON');
  addDatasetOptions(command).addHelpText('after', EXAMPLES).action(check);
}
