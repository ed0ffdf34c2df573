/** Writes the figures edition of each full text in a folder to sources/, with the SHA-256 of that text beside it. */
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { figuresEdition, isFiguresEdition } from '../../extract/edition/figures-edition.ts';
import { loadSources } from '../find-sources.ts';
import { BUNDLED_SOURCES } from '../locations.ts';
import { explain, UsageError } from '../usage-error.ts';

async function makeEditions([folder, ...more]: string[]): Promise<void> {
  if (!folder || more.length > 0)
    throw new UsageError('Usage: tsx scripts/dev/make-editions.ts FOLDER-OF-FULL-TEXTS');
  for await (const { file, text, recipe, eta, issued } of loadSources([folder])) {
    const target = join(BUNDLED_SOURCES, eta.replace('/', '-'), issued, 'text.txt');
    if (isFiguresEdition(text)) {
      throw new UsageError(`${file} is a figures edition already. Give the folder of the full texts.`);
    }
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, figuresEdition(text, recipe));
    const hash = createHash('sha256').update(readFileSync(file)).digest('hex');
    writeFileSync(join(dirname(target), 'full-text.sha256'), `${hash}\n`);
    process.stdout.write(`${target}\n`);
  }
}

await makeEditions(process.argv.slice(2)).catch((error: unknown) => {
  process.stderr.write(`error: ${explain(error) ?? String(error)}\n`);
  process.exitCode = 2;
});
