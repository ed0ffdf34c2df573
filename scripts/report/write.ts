import { checksumOf } from '../publish/ownership.ts';
import type { OutputKind } from '../publish/ownership.ts';
import { replaceOutput } from '../publish/replace-output.ts';
import { ASSETS } from './assets.ts';
import { REPORT_DESCRIPTOR, REPORT_PATH } from './paths.ts';

const NAME = 'timber-eta report';

/** The record of what a report wrote, which is all that a later one may replace. */
interface Descriptor {
  name: string;
  formatVersion: 1;
  /** Hashes by path. */
  files: Record<string, string>;
}

const REPORT: OutputKind = {
  descriptor: REPORT_DESCRIPTOR,
  paths: REPORT_PATH,
  listedFiles(text) {
    try {
      const { name, files } = JSON.parse(text) as Descriptor;
      return name === NAME ? new Map(Object.entries(files)) : undefined;
    } catch {
      return undefined;
    }
  },
};

/** Makes `folder` hold the pages and pictures, with their script and style sheet. */
export function writeReport(folder: string, pages: ReadonlyMap<string, string | Buffer>): void {
  const files = new Map(
    [...pages, ...Object.entries(ASSETS)].map(([path, content]) => [path, Buffer.from(content)]),
  );
  const hashes = Object.fromEntries([...files].map(([path, bytes]) => [path, checksumOf(bytes)]));
  const descriptor: Descriptor = { name: NAME, formatVersion: 1, files: hashes };
  files.set(REPORT_DESCRIPTOR, Buffer.from(`${JSON.stringify(descriptor, null, 2)}\n`));
  replaceOutput(folder, files, REPORT);
}
