import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { PACKAGE_ROOT } from '../../../scripts/locations.ts';
import { runCli } from '../../run-cli.ts';
import { tempFolder } from '../../temp-folder.ts';

const manual = readFileSync(join(PACKAGE_ROOT, 'docs', 'evaluator.md'), 'utf8');
const blocks = (language) =>
  manual
    .split(`\`\`\`${language}\n`)
    .slice(1)
    .map((rest) => rest.split('```')[0]);
const argumentsOf = (command) => command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));

describe("the evaluator's manual", () => {
  it.each(blocks('console').map((block) => [block.split('\n')[0], block]))(
    'is right about %s',
    (command, block) => {
      const cwd = tempFolder({ 'schedule.csv': blocks('csv')[0] });
      const { stdout, stderr } = runCli(argumentsOf(command).slice(2), { cwd });
      let rest = stdout + stderr;
      for (const shown of block.slice(command.length + 1).split(/\.\.\.\n?/)) {
        expect(rest).toContain(shown);
        rest = rest.slice(rest.indexOf(shown) + shown.length);
      }
    },
  );

  it('is right about the library', async () => {
    const [code] = blocks('js');
    const entry = (path) => JSON.stringify(join(PACKAGE_ROOT, 'dataset', path));
    const example = code
      .replace("'timber-eta'", entry('index.ts'))
      .replace("'timber-eta/evaluate'", entry('evaluate/index.ts'));
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    await import(join(tempFolder({ 'example.ts': example }), 'example.ts'));
    expect(log.mock.calls.map(String)).toEqual(
      Array.from(code.matchAll(/\/\/ (.*)/g), ([, printed]) => printed),
    );
  });
});
