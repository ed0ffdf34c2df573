#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { printable } from './output/terminal.ts';
import { explain } from './usage-error.ts';

interface CommandModule {
  define(command: Command): void;
}

const COMMANDS: Record<string, string> = {
  list: 'list products and their other names',
  show: "show a product's nail patterns and capacity tables",
  capacity: 'work out one design resistance, with working and source',
  verify: 'check combined loads on a connection, or on a schedule of them',
  select: 'find every configuration that carries the loads',
  build: 'extract, check, validate and publish ETAs',
  check: 'print findings and what became of every table',
  add: 'file a new ETA or issue and say what needs attention',
  diff: 'show what changed between two issues',
  report: 'write the review pages',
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
    .addHelpText('after', EXAMPLES);
  const asked = args[0] === 'help' ? args[1] : args[0];
  for (const [name, summary] of Object.entries(COMMANDS)) {
    const command = program.command(name).summary(summary);
    command.showHelpAfterError(`Run "timber-eta ${name} --help" for options and examples.`);
    // Loading only the command that is asked for keeps the start quick.
    if (name === asked) ((await import(`./commands/${name}.ts`)) as CommandModule).define(command);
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

// A reader that stops early, as `head` does, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') fail(error);
  process.exit();
});

run(process.argv.slice(2)).catch(fail);
