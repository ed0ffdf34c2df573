import { referenceOf } from '../../../dataset/catalogue.ts';
import type { TablePlace } from '../../../extract/read/lines.ts';
import { readEta } from '../../../extract/read/read-bytes.ts';
import type { Issue } from '../../../schema/types.generated.ts';
import { naming, readBytes } from '../../files/read-file.ts';
import { pageProgress } from '../../output/progress.ts';
import { sha256Of } from '../../pdf-hash.ts';
import { pagePictures } from '../../pictures/page-pictures.ts';
import type { PagePicture } from '../../pictures/page-pictures.ts';
import { sentenceTexts } from '../../sentence-texts.ts';
import { UsageError } from '../../usage-error.ts';
import { placesInFiledText } from './filed-places.ts';

/** A table on its page. Its `line` is that of the filed text. */
export interface TableOnPage extends TablePlace {
  /** As the PDF is read now. */
  rows: string[];
}

/** The PDF that an issue was read from. */
export interface Original {
  issue: Issue;
  /** Its sentences, by hash. */
  sentences: Map<string, string>;
  tables: TableOnPage[];
  pictures: Map<number, PagePicture>;
}

function notTheOriginal(file: string, hash: string, issues: readonly Issue[]): UsageError {
  const known = issues.flatMap(({ assessment: { id, issued, pdfSha256 } }) =>
    pdfSha256 ? `\n  ${referenceOf({ eta: id, issued })}: ${pdfSha256}` : [],
  );
  return new UsageError(
    `${file} is not the PDF that an issue of this dataset was read from: its SHA-256 hash is ${hash}. ` +
      (known.length > 0 ? `These were read from a PDF:${known.join('')}\n` : 'No issue records a PDF. ') +
      'Check --data and --eta, or file this PDF with "timber-eta add", with --replace if its issue is filed already.',
  );
}

/** Finds the issue by the file's hash, so that no picture is ever shown beside another document's values. */
export async function openOriginal(file: string, issues: readonly Issue[]): Promise<Original> {
  const bytes = readBytes(file);
  const hash = sha256Of(bytes);
  const issue = issues.find(({ assessment }) => assessment.pdfSha256 === hash);
  if (!issue) throw notTheOriginal(file, hash, issues);
  const { lines, places = [] } = await readEta(bytes, { onProgress: pageProgress(file) }).catch((error) => {
    throw naming(file, error);
  });
  const printed = places.map((place) => ({
    ...place,
    rows: lines.slice(place.line - 1, place.line - 1 + place.cells.length),
  }));
  const pictures = await pagePictures(
    bytes,
    places.map(({ page }) => page),
  );
  return {
    issue,
    sentences: sentenceTexts(lines),
    tables: placesInFiledText(printed, issue.tables),
    pictures,
  };
}
