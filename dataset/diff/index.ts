export type { Change, ChangeSide, Diff, DiffEntry, DiffSummary } from '../../schema/types.generated.ts';
export { diffIssues } from './diff-issues.ts';
