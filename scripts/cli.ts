import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { writeOut } from './output/stdout.ts';
import { printable } from './output/terminal.ts';
import { explain } from './usage-error.ts';

interface CommandModule {
  define(command: Command): void;
}

const COMMANDS: Record<string, [summary: string, load: () => Promise<CommandModule>]> = {
  list: ['list products and their other names', () => import('./commands/list.ts')],
  show: ["show a product's nail patterns and capacity tables", () => import('./commands/show.ts')],
  capacity: [
    'work out one design resistance, with working and source',
    () => import('./commands/capacity.ts'),
  ],
  verify: [
    'check combined loads on a connection, or on a schedule of them',
    () => import('./commands/verify.ts'),
  ],
  select: ['find every configuration that carries the loads', () => import('./commands/select.ts')],
  build: ['extract, check, validate and publish ETAs', () => import('./commands/build.ts')],
  check: ['print findings and what became of every table', () => import('./commands/check.ts')],
  add: ['file a new ETA or issue and say what needs attention', () => import('./commands/add.ts')],
  convert: ['print the text that a PDF is read as', () => import('./commands/convert.ts')],
  diff: ['show what changed between two issues', () => import('./commands/diff.ts')],
  report: ['write the review pages', () => import('./commands/report.ts')],
};

const EXAMPLES = `
Examples:
  timber-eta list --eta ETA-08/0215
  timber-eta show "abr 90"
  timber-eta help capacity

Exit status: 0 success, 1 the answer is no, 2 bad usage or input.
The ETA itself is the authority: check every value against its current issue.`;

async function run(args: string[]): Promise<void> {
  const program = new Command('timber-eta')
    .description(manifest.description)
    .version(manifest.version)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ writeOut })
    .addHelpText('after', EXAMPLES);
  const asked = args[0] === 'help' ? args[1] : args[0];
  for (const [name, [summary, load]] of Object.entries(COMMANDS)) {
    const command = program.command(name).summary(summary);
    command.showHelpAfterError(`Run "timber-eta ${name} --help" for options and examples.`);
    // Loading only the command that is asked for keeps the start quick.
    if (name === asked) (await load()).define(command);
  }
  program.showHelpAfterError('Run "timber-eta --help" for the commands.');
  await program.parseAsync(args, { from: 'user' });
}

function fail(error: unknown): void {
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
  if (error instanceof CommanderError) return;
  const unexpected = process.env.TIMBER_ETA_DEBUG
    ? (error as Error).stack
    : `${String(error)}\nThis is a fault of timber-eta. Set TIMBER_ETA_DEBUG=1 to see where, and please report it.`;
  process.stderr.write(`error: ${printable(explain(error) ?? unexpected ?? '')}\n`);
}

run(process.argv.slice(2)).catch(fail);
