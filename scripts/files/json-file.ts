import type { DatasetIndex, Issue } from '../../schema/types.generated.ts';
import { issueFaults } from '../../schema/validate/issue.ts';
import { shapeFaults } from '../../schema/validate/shape.ts';
import type { Fault } from '../../schema/validate/shape.ts';
import { UsageError } from '../usage-error.ts';
import { listFaults } from './faults.ts';
import { readText } from './read-file.ts';

const WAY_OUT = 'Restore the file, or write it anew with "timber-eta build".';

function parseJson(file: string): unknown {
  const text = readText(file);
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = Number(
      /position (\d+)/.exec(message)?.[1] ?? (message.includes('end of') ? text.length : NaN),
    );
    const line = Number.isNaN(position) ? '' : `:${text.slice(0, position).split('\n').length}`;
    throw new UsageError(`${file}${line}: expected valid JSON. ${message.replace(/\s+/g, ' ')}\n${WAY_OUT}`);
  }
}

function readValidJson(file: string, faultsOf: (data: unknown) => Fault[]): unknown {
  const data = parseJson(file);
  const faults = faultsOf(data);
  if (faults.length > 0) throw new UsageError(`${listFaults(file, faults)}\n${WAY_OUT}`);
  return data;
}

/** One built issue, validated in full. */
export const readIssueFile = (file: string): Issue => readValidJson(file, issueFaults) as Issue;

export const readIndexFile = (file: string): DatasetIndex =>
  readValidJson(file, (data) => shapeFaults('index', data)) as DatasetIndex;
