import type { PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { boxAround } from './geometry.ts';
import type { Matrix, Unread } from './geometry.ts';
import { cornersOf } from './visible/painter.ts';

interface Annotation {
  subtype: string | null;
  rect: number[];
  annotationFlags: number;
  hasAppearance: boolean;
  fieldType?: string;
}

const HIDDEN_OR_NOT_FOR_VIEW = 0b100010;

/** Links and signatures belong to the issuer's file. A pop-up is the window of another annotation. */
function changesPage({ subtype, annotationFlags, hasAppearance, fieldType }: Annotation): boolean {
  if (annotationFlags & HIDDEN_OR_NOT_FOR_VIEW || subtype === 'Popup' || fieldType === 'Sig') return false;
  return subtype !== 'Link' || hasAppearance;
}

/** Notes, stamps, highlights and form fields. They are not read, and may correct or strike out what lies under them. */
export async function annotationsOn(page: PDFPageProxy, matrix: Matrix): Promise<Unread[]> {
  const annotations = (await page.getAnnotations()) as Annotation[];
  return annotations
    .filter(changesPage)
    .map(({ rect }) => ({
      ...boxAround(cornersOf(matrix, rect).flat()),
      cause: 'an annotation lies over the page here',
    }))
    .filter(({ left, top, right, bottom }) => right > left && bottom > top);
}
