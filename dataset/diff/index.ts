export type { Change, ChangeSide, Diff, DiffSummary } from '../../schema/types.generated.ts';
export { diffIssues } from './diff-issues.ts';
