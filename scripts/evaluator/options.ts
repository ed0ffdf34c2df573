import type { Command } from 'commander';
import type { Query } from '../../dataset/evaluate/query.ts';
import { addDatasetOptions } from '../load-dataset.ts';
import type { DatasetOptions } from '../load-dataset.ts';
import { UsageError } from '../usage-error.ts';
import { readNumber } from './numbers.ts';

export const TEXT_OPTIONS = [
  'connection',
  'nailing',
  'pattern',
  'fastener',
  'duration',
  'timber',
  'nail',
] as const;
export const NUMBER_OPTIONS = ['brackets', 'serviceClass', 'density', 'gammaM'] as const;

export interface QueryOptions
  extends
    DatasetOptions,
    Partial<Record<(typeof TEXT_OPTIONS)[number] | (typeof NUMBER_OPTIONS)[number], string>> {
  force?: string;
  variant?: string[];
  set?: string[];
  load?: string[];
  json?: boolean;
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** `serviceClass` is `--service-class`. */
export const flagOf = (option: string): string =>
  `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

export function addLoadOption(command: Command): Command {
  return command
    .option(
      '--load <force=kN>',
      'a design load, as F1=0.9 or up=0.9; repeat for loads that act together',
      collect,
    )
    .option('--force <force>', 'the force of a load that is given as a bare number');
}

export function addQueryOptions(command: Command): Command {
  command
    .option('--connection <kind>', 'beam-beam, beam-column, post-beam, beam-rigid, ...')
    .option('--brackets <count>', 'connectors in the connection')
    .option('--nailing <counts>', 'fasteners per bracket in each flange, as 4+6')
    .option('--pattern <name>', "a nail pattern's name, figure or id, as maximum")
    .option('--fastener <size>', 'as CNA4.0x60 or 4.0x60')
    .option('--duration <class>', 'load duration: P, L, M, S or I, or its name')
    .option('--variant <tags>', 'wane, rotation-prevented, flap-up, ... (default: no wane)', collect)
    .option('--service-class <class>', '1, 2 or 3 (default: 1)')
    .option('--timber <class>', 'strength class, as C16 or GL28h (default: C24)')
    .option('--density <kg/m³>', 'characteristic density, in place of --timber')
    .option('--gamma-m <factor>', 'partial factor for timber connections (default: 1.3)')
    .option(
      '--set <name=value>',
      'an input, as f=35 or R_lat=1.83; repeat for each. gamma_M_steel is 1.1 unless it is set',
      collect,
    )
    .option('--nail <kind>', 'work out R_lat and R_ax of a threaded, smooth or square-twist EN 14592 nail');
  return addDatasetOptions(command).option('--json', 'print JSON');
}

function readAssignments(assignments: string[], flag: string, example: string): Record<string, number> {
  const values = new Map<string, number>();
  for (const assignment of assignments) {
    const [name = '', value, more] = assignment.split('=').map((part) => part.trim());
    if (!name || value === undefined || more !== undefined) {
      throw new UsageError(
        `${flag} ${assignment}: expected one name and its value, as in ${flag} ${example}.`,
      );
    }
    if (values.has(name)) throw new UsageError(`${flag} gives ${name} twice.`);
    values.set(name, readNumber(value, `${flag} ${name}`));
  }
  return Object.fromEntries(values);
}

export const readTags = (text: string): string[] => text.split(/[;,]/).flatMap((tag) => tag.trim() || []);

export function loadsOf({ load = [], force }: QueryOptions): Record<string, number> {
  const isBare = (text: string): boolean => !text.includes('=');
  if (force !== undefined && !load.some(isBare)) {
    throw new UsageError(
      `--force names the force of a bare load, as in --force F1 --load 0.9. Leave it out here.`,
    );
  }
  return readAssignments(
    load.map((text) => (force && isBare(text) ? `${force}=${text}` : text)),
    '--load',
    'F1=0.9',
  );
}

export function queryOf(options: QueryOptions): Omit<Query, 'product'> {
  const given = <Name extends keyof QueryOptions>(names: readonly Name[]): Name[] =>
    names.filter((name) => options[name] !== undefined);
  return {
    ...Object.fromEntries(given(TEXT_OPTIONS).map((name) => [name, options[name]])),
    ...Object.fromEntries(
      given(NUMBER_OPTIONS).map((name) => [name, readNumber(options[name] as string, flagOf(name))]),
    ),
    variant: options.variant?.flatMap(readTags),
    inputs: readAssignments(options.set ?? [], '--set', 'f=35'),
  };
}
