// `nmalign report` hands these data to the script of the review page.
import type { Finding, Insertion } from '../formats/types.js';
import type { Verdict } from './decisions/format.js';
import type { DisputedText } from './decisions/unchecked.js';
import type { UnalignedText } from './mend/unaligned.js';

/** Pages and lines count from 0. */
export interface LinePosition {
  page: number;
  line: number;
}

/** These facts suffice to count a line, to step to it and to save it. The report's index holds them for the whole book. */
export interface LineFacts {
  id: string;
  key: string;
  /** The level is the highest cutoff, in hundredths, that keeps the line. An unmatched line has none. */
  level?: number;
  /** A split line has only a slice of a line or paragraph of the transcription. */
  split?: true;
  /** A joined line has several pieces of the transcription. */
  joined?: true;
  spelling?: Insertion['spelling'];
  /** No image of an uncut line can be exported. */
  uncut?: true;
  /** The merged file says that a person has reviewed the line. */
  reviewed?: true;
  /** The merge has found text in or next to this line that may be invented or skipped. */
  suspect?: true;
  /** Only a line with disputed words has this. */
  disputed?: DisputedText;
  /** The browser sets the verdict while the line has a decision. */
  verdict?: Verdict;
  /** The browser sets this level while the line is changed but not checked. */
  changedLevel?: number;
  /** The browser sets this while the line has another decision beside the user's. */
  hasConflict?: boolean;
}

export interface PageFacts {
  name: string;
  key?: string;
  scanKey?: string;
  lines: LineFacts[];
  /** The page has text from these works, each listed with its number of lines. */
  works?: [file: string, lines: number][];
  failed?: true;
}

export interface Book {
  title: string;
  /** The key changes with any line. Earlier releases stored their decisions under it. */
  key: string;
  /** The cutoff is in hundredths. */
  cutoff: number;
  pages: PageFacts[];
  /** Each remark concerns the text of many lines. */
  remarks: string[];
  /** These are the rare characters that occur on the most pages. */
  rare: string[];
}

export interface LineData {
  /** The OCR is missing if the merge replaced it. */
  ocr?: string;
  /** The text is missing if the line is unmatched. */
  text?: string;
  source?: string;
  /** The work is the file that `source` names. */
  work?: string;
  doubt?: string;
  findings?: Finding[];
  rightToLeft?: true;
  /** The outline is in the unit of the page. */
  outline?: [x: number, y: number][];
  /** Rotating the line clockwise by this many degrees makes it upright. */
  turn?: number;
}

export interface PageData {
  /** The notes give the error of a failed page, or else what is wrong with its scan. */
  notes: string[];
  width: number;
  height: number;
  /** The image is a `data:` URL. */
  image?: string;
  imageName?: string;
  lines: LineData[];
  unaligned?: UnalignedText[];
  rare?: string[];
}

/** Names the file of a page, for a report that is a folder. */
export function pageFileName(position: number): string {
  return `page-${String(position + 1).padStart(4, '0')}.js`;
}

export const PAGE_FILE_NAME = /^page-\d{4,}\.js$/;

/** This name stands for the transcription in the source of a line that got its text in a review. */
export const BY_HAND = 'nmalign-review';
