// `nmalign link` edits the transcription and not the page, so it needs only where each line stands in both.
import type { Slice } from '../align/splits/fold/transcript.js';
import { parseLines } from '../formats/read-lines.js';
import type { Page, Point } from '../formats/types.js';
import { sourceFor, splitMatches, type Splitting } from './match-page.js';
import { openPage } from './ocr-page.js';
import type { MergeSettings } from './options.js';
import type { Transcription } from './transcription.js';

export interface PlacedLine {
  id: string;
  /** This is what was compared with the transcription: the OCR, or a reviewed text. */
  text: string;
  outline?: Point[];
  /** The slices of the transcription stand in the order of the line. An unmatched line has none. */
  slices: Slice[];
  /** The score is the similarity of the line and its slices. */
  score: number;
  confidence: number;
  isReviewed: boolean;
}

export interface PlacedPage extends Omit<Page, 'lines'> {
  lines: PlacedLine[];
}

/** Finds each line's stretch of the transcription in the content of an OCR file. */
export function placeLines(
  bytes: Uint8Array,
  transcription: Transcription,
  options: MergeSettings,
  splitting: Splitting,
): PlacedPage[] {
  const page = openPage(bytes, options);
  // An editor does not read the pages' images and sizes.
  const { pages: images } = parseLines(bytes, {
    encoding: options.encoding,
    geometry: false,
    confidences: false,
  });
  const candidates = splitMatches(page, transcription, options, splitting);
  const { transcript } = sourceFor(page.texts, transcription, options);
  let passed = 0;
  const pages = page.editor.pages.map(({ lines }, number) => ({
    ...images[number],
    lines: lines.map((line): PlacedLine => {
      const at = passed++;
      const { spans = [], match } = candidates[at] ?? {};
      return {
        id: line.id,
        text: page.texts[at].text,
        outline: page.editor.shapeOf(line).outline,
        slices: spans.flatMap((span) => transcript.slices(span)).map(({ slice }) => slice),
        score: match?.score ?? 0,
        isReviewed: Boolean(line.inserted?.reviewed),
        confidence: match?.confidence ?? 0,
      };
    }),
  }));
  // The strings are copied, since in V8 a substring keeps the whole file's text in memory.
  return structuredClone(pages);
}
