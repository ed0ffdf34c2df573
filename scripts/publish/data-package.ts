import { createHash } from 'node:crypto';
import { checksumOf } from './ownership.ts';
import type { OutputKind } from './ownership.ts';
import type { CsvSheet } from './sheet.ts';

export const DESCRIPTOR = 'datapackage.json';
const NAME = 'timber-eta';

const LICENSE = {
  name: 'MIT',
  path: 'https://spdx.org/licenses/MIT.html',
  title:
    'MIT License, for what timber-eta adds: the structure, the descriptions and the findings. ' +
    'It does not cover the ETAs, the words quoted from them, or trade names, which belong to their owners.',
};

export interface PublishedFile {
  /** From the dataset's folder, with forward slashes. */
  path: string;
  description: string;
  bytes: Buffer;
  sheet?: CsvSheet;
}

const MEDIA_TYPES: Record<string, string> = { csv: 'text/csv', json: 'application/json', ts: 'text/plain' };

function tableSchema({ name, fields, primaryKey }: CsvSheet): object {
  const issue = ['eta', 'issued'];
  const link = (resource: string, key: string[]): object => ({
    fields: key,
    reference: { resource, fields: key },
  });
  const namesProduct = name !== 'products' && fields.some((field) => field.name === 'product');
  const foreignKey = namesProduct ? link('products', [...issue, 'product']) : link('assessments', issue);
  return { fields, primaryKey, foreignKeys: name === 'assessments' ? undefined : [foreignKey] };
}

function resourceOf({ path, description, bytes, sheet }: PublishedFile): object {
  const format = path.slice(path.lastIndexOf('.') + 1);
  return {
    name:
      sheet?.name ??
      path
        .replace(/^json\/|\..*$/g, '')
        .replaceAll('/', '-')
        .toLowerCase(),
    path,
    type: sheet && 'table',
    description,
    format,
    mediatype: MEDIA_TYPES[format],
    encoding: 'utf-8',
    bytes: bytes.length,
    hash: checksumOf(bytes),
    dialect: sheet && { lineTerminator: '\n' },
    schema: sheet && tableSchema(sheet),
  };
}

/** A name-based UUID (RFC 9562, version 8): the same data always has the same id, and other data another. */
function idOf(resources: object[]): string {
  const bytes = createHash('sha256').update(JSON.stringify(resources)).digest().subarray(0, 16);
  bytes.writeUInt8(0x80 | (bytes.readUInt8(6) & 0x0f), 6);
  bytes.writeUInt8(0x80 | (bytes.readUInt8(8) & 0x3f), 8);
  return `urn:uuid:${bytes.toString('hex').replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')}`;
}

/** A Data Package v2 descriptor. It lists every other file, so it is also the record of what a build wrote. */
export function describePackage(files: readonly PublishedFile[], references: readonly string[]): Buffer {
  const resources = files.map(resourceOf);
  const descriptor = {
    $schema: 'https://datapackage.org/profiles/2.0/datapackage.json',
    name: NAME,
    id: idOf(resources),
    formatVersion: 1,
    title: 'Capacities of timber connectors',
    description: 'Parsed from European Technical Assessments. The ETA itself is the authority.',
    sources: references.map((title) => ({ title })),
    licenses: [LICENSE],
    resources,
  };
  return Buffer.from(`${JSON.stringify(descriptor, null, 2)}\n`);
}

function listedFiles(descriptor: string): Map<string, string> | undefined {
  try {
    const { name, resources } = JSON.parse(descriptor) as {
      name: string;
      resources: { path: string; hash: string }[];
    };
    return name === NAME ? new Map(resources.map(({ path, hash }) => [path, hash])) : undefined;
  } catch {
    return undefined;
  }
}

export const DATASET: OutputKind = {
  descriptor: DESCRIPTOR,
  paths:
    /^(?:datapackage\.json|types\.d\.ts|csv\/[a-z-]+\.csv|json\/(?:index|ETA-\d\d-\d{4}\/\d{4}-\d\d-\d\d)\.json)$/,
  listedFiles,
};
