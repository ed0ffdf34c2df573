import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readYamlFile } from '../../scripts/files/yaml-file.ts';
import { BUNDLED_SOURCES, PACKAGE_ROOT } from '../../scripts/locations.ts';
import { CLI, NODE_OPTIONS } from '../run-cli.ts';
import { tempFolder } from '../temp-folder.ts';

function runShell(script, cwd) {
  const command = `timber-eta() { "${process.execPath}" ${NODE_OPTIONS.join(' ')} "${CLI}" "$@"; }\n${script}`;
  const { status, stdout, stderr } = spawnSync('bash', ['-ec', command], { cwd, encoding: 'utf8' });
  expect(status, `${script}\n${stdout}\n${stderr}`).toBe(0);
  return stdout;
}

describe.skipIf(process.platform === 'win32')('the guides', () => {
  // A text block quotes the output of the commands above it. A YAML block is a file if it names one, or else a recipe.
  it.each(['maintainers', 'auditors'])('for %s work as written', (name) => {
    const guide = readFileSync(join(PACKAGE_ROOT, 'docs', `${name}.md`), 'utf8');
    const cwd = tempFolder();
    symlinkSync(BUNDLED_SOURCES, join(cwd, 'sources'));
    symlinkSync(join(PACKAGE_ROOT, 'docs'), join(cwd, 'docs'));
    let output = '';
    for (const [, language, block] of guide.matchAll(/^```(\w+)\n([^]*?)^```/gm)) {
      if (language === 'sh') output = runShell(block, cwd);
      if (language === 'text')
        for (const line of block.split('\n')) expect(output.split('\n')).toContain(line);
      if (language !== 'yaml') continue;
      const file = /^# (\S+\.yaml)/.exec(block)?.[1];
      writeFileSync(join(cwd, file ?? 'recipe.yaml'), block);
      if (!file) expect(readYamlFile(join(cwd, 'recipe.yaml'), 'recipe')).toBeDefined();
    }
    expect(output).not.toBe('');
  });
});
