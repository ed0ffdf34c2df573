import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { CLI, runCli } from '../run-cli.ts';

describe('the command', () => {
  const help = runCli(['--help']);
  const commands = [...help.stdout.matchAll(/^ {2}([a-z]+) {2}/gm)].map(([, name]) => name);

  it('lists its commands', () => {
    expect(help.status).toBe(0);
    expect(commands).toEqual(expect.arrayContaining(['build', 'list', 'show', 'capacity', 'diff']));
  });

  it.each(commands)('has help with examples for %s', (name) => {
    const { status, stdout } = runCli(['help', name]);
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(new RegExp(`Examples?:[^]*timber-eta ${name}`)),
    ]);
  });

  it.each([
    [['biuld'], /unknown command 'biuld'\n\(Did you mean build\?\)/],
    [['list', '--jsn'], /unknown option '--jsn'[^]*timber-eta list --help/],
    [['show'], /missing required argument/],
    [[], /Usage: timber-eta/],
  ])('ends with status 2 on %j', (args, message) => {
    expect(runCli(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  });

  it('ends quietly when its reader stops early', async () => {
    const child = spawn(process.execPath, [CLI, 'show', 'ABR90', '--json']);
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
    expect([status, stderr]).toEqual([0, '']);
  });
});
