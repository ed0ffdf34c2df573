import { findProducts, loadIssue, productRecords } from 'timber-eta';
import type { Capacity, Status } from 'timber-eta';
import { diffIssues } from 'timber-eta/diff';
import { capacity } from 'timber-eta/evaluate';
import dated from 'timber-eta/issues/ETA-08-0215/2008-08-29';

const [match] = findProducts('6145');
const issue = await loadIssue(match);
const first: Capacity = productRecords(issue, match.product).capacities[0];
const status: Status = first.status;
const result = capacity(dated, {
  product: '6145',
  connection: 'beam-beam',
  brackets: 2,
  force: 'F2',
  duration: 'M',
});

// @ts-expect-error A withheld capacity has no value, and the types say so.
const value: number = first.value;

console.log(JSON.stringify({ value, status, R: result.R, changes: diffIssues(dated, issue).changes }));
