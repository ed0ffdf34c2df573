import { load } from 'js-yaml';
import { isMap, isNode, isScalar, LineCounter, parseDocument } from 'yaml';
import type { Document } from 'yaml';
import type { Corrections, Recipe } from '../../schema/types.generated.ts';
import { shapeFaults } from '../../schema/validate/shape.ts';
import type { Fault } from '../../schema/validate/shape.ts';
import { UsageError } from '../usage-error.ts';
import { listFaults } from './faults.ts';
import { readText } from './read-file.ts';

interface YamlFormats {
  recipe: Recipe;
  corrections: Corrections;
}

/** Where the last key of a path stands in the text. */
function offsetOf(document: Document, path: Fault['path']): number {
  if (path.length === 0) return 0;
  const parent = document.getIn(path.slice(0, -1), true);
  const node = isMap(parent)
    ? parent.items.find(({ key }) => isScalar(key) && String(key.value) === String(path.at(-1)))?.key
    : document.getIn(path, true);
  return isNode(node) && node.range ? node.range[0] : offsetOf(document, path.slice(0, -1));
}

/** Reads with `yaml`, which knows the line of every key, and how far aliases may be followed. */
function readWithPlaces(file: string, text: string, format: keyof YamlFormats): unknown {
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  const document = parseDocument(text, { lineCounter, prettyErrors: false });
  const [error] = document.errors;
  if (error) throw new UsageError(`${file}:${lineAt(error.pos[0])}: expected valid YAML. ${error.message}`);
  let data: unknown;
  try {
    data = document.toJS() ?? {};
  } catch (aliasError) {
    throw new UsageError(`${file}: expected valid YAML. ${(aliasError as Error).message}`);
  }
  const faults = shapeFaults(format, data);
  if (faults.length > 0)
    throw new UsageError(listFaults(file, faults, ({ path }) => lineAt(offsetOf(document, path))));
  return data;
}

/** js-yaml is four times as quick, which for a long recipe is a fifth of the build. It takes what is plain and valid. */
function readIfValid(text: string, format: keyof YamlFormats): unknown {
  try {
    const data = load(text, { maxAliases: 0 });
    return shapeFaults(format, data).length === 0 ? data : undefined;
  } catch {
    return undefined;
  }
}

/** A validated recipe or corrections file. An empty one is refused, as it may have been cut off. */
export function readYamlFile<F extends keyof YamlFormats>(file: string, format: F): YamlFormats[F] {
  const text = readText(file).replace(/\r\n?/g, '\n').replaceAll('\u00a0', ' ');
  return (readIfValid(text, format) ?? readWithPlaces(file, text, format)) as YamlFormats[F];
}
