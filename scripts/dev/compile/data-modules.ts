import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { gzipSync } from 'node:zlib';
import { issuePath, selectIssues } from '../../../dataset/catalogue.ts';
import { cutToProduct, withoutAuditData } from '../../../dataset/cut-to-product.ts';
import { packIssue } from '../../../dataset/packed-issue.ts';
import { DURATIONS } from '../../../schema/durations.ts';
import type { Duration, Issue } from '../../../schema/types.generated.ts';
import { selectionFile } from '../../evaluator/selection-data.ts';
import { loadEntry, loadIndex } from '../../load-dataset.ts';
import { productFolder } from '../../product-folder.ts';
import { toJsonLines } from '../../publish/json-lines.ts';
import { capacitiesForSelection, restForSelection } from './cut-for-selection.ts';

/** A string literal in single quotes, in which the quotes of JSON need no escape. */
const literal = (json: string): string => `'${json.replace(/[\\']/g, '\\$&').replaceAll('\n', '\\n')}'`;

const unpacked = (part: Partial<Issue>): string =>
  `/* @__PURE__ */ unpackIssue(JSON.parse(${literal(toJsonLines(packIssue(part), 2))}))`;

/** Every kind of module lies two folders deep. */
const dataModule = (part: Partial<Issue>): string => `import { unpackIssue } from '../../data-support.js';
export default ${unpacked(part)};
`;

/** What many products share is stored once, beside their modules, and cut down when one is loaded. */
const sharedPart = ({ assessment, inputs, formulas, conditions }: Issue): Partial<Issue> => ({
  assessment,
  inputs,
  formulas,
  conditions,
});

function moduleOfProduct(cut: Issue, product: string): string {
  const own = Object.entries(cut).filter(([name]) => !(name in sharedPart(cut)));
  return `import { cutToProduct, unpackIssue } from '../../data-support.js';
import shared from './shared.js';
export default cutToProduct({ ...shared, ...${unpacked(Object.fromEntries(own))} }, ${JSON.stringify(product)});
`;
}

const importer = (key: string, file: string): string => `${JSON.stringify(key)}: () => import('./${file}')`;

/**
 * Writes a module for each bundled issue and product. `issues/ETA-06-0106` hands on the newest issue of that ETA.
 * Returns the source of the compiled import-data.ts.
 */
export async function writeDataModules(folder: string): Promise<string> {
  const write = (file: string, source: string | Uint8Array): void => {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), source);
  };
  const index = await loadIndex();
  const newest = selectIssues(index);
  const issues: string[] = [];
  const products: string[] = [];
  for (const entry of index.issues) {
    const [issue, path] = [await loadEntry(entry), issuePath(entry.eta, entry.issued)];
    write(`issues/${path}.js`, dataModule(issue));
    issues.push(importer(path, `issues/${path}.js`));
    if (newest.includes(entry))
      write(`issues/${posix.dirname(path)}.js`, `export { default } from './${path}.js';\n`);
    const writePacked = (part: Duration | 'rest', records: Partial<Issue>): void =>
      write(`${productFolder(entry)}/${selectionFile(part)}`, gzipSync(JSON.stringify(packIssue(records))));
    writePacked('rest', restForSelection(issue));
    for (const duration of DURATIONS)
      writePacked(duration, { capacities: capacitiesForSelection(issue, duration) });
    const lean = withoutAuditData(issue);
    write(`${productFolder(entry)}/shared.js`, dataModule(sharedPart(lean)));
    for (const [place, { name }] of entry.products.entries()) {
      const file = `${productFolder(entry)}/${place}.js`;
      write(file, moduleOfProduct(cutToProduct(lean, name), name));
      products.push(importer(`${path} ${name}`, file));
    }
  }
  return `const ISSUES = { ${issues.join(',\n')} };
const PRODUCTS = { ${products.join(',\n')} };
export const importIssue = async (path) => (await ISSUES[path]()).default;
export const importProduct = async (path, product) => (await PRODUCTS[path + ' ' + product]()).default;`;
}
