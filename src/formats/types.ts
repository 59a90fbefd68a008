import type { Warn } from '../base/errors.js';
import type { Package } from './package.js';
import type { XmlDocument } from './xml/document.js';

export type Format =
  | 'PAGE'
  | 'ALTO'
  | 'hOCR'
  | 'TSV'
  | 'TEI'
  | 'XML'
  | 'HTML'
  | 'EPUB'
  | 'DOCX'
  | 'ODT'
  | 'Markdown'
  | 'JSON'
  | 'text';

/** A point is measured from the page's top left corner, in the unit of its `width` and `height`. */
export type Point = [x: number, y: number];

export interface Region {
  /** The id is empty if the file gives none. */
  id: string;
  /** The type is spelled as in the file: `paragraph`, `marginalia`, `MainZone`. */
  type?: string;
}

/** A DisputedWord is the aligner's `Dispute`. Its offsets count code points of the line's text. */
export interface DisputedWord {
  start: number;
  end: number;
  ocr: string;
  transcription: string;
  confidence: number;
}

export interface ScoredWord {
  text: string;
  confidence: number;
}

/** The offsets of a ScoredSpan count UTF-16 units. */
export interface ScoredSpan {
  start: number;
  end: number;
  confidence: number;
}

/** A Finding is text that only the transcription has (perhaps invented), or only the page (perhaps skipped). */
export interface Finding {
  kind: 'invented' | 'skipped';
  text: string;
  /** This is the id of the line that has the text, or that the text stands next to. */
  line: string;
  /** Where invented text takes the place of other words, these are the page's. */
  ocr?: string;
}

/** An Insertion is what a merge put into a line. */
export interface Insertion {
  text: string;
  confidence?: number;
  /** The source names the text's origin: `GT/l1`, a slice `GT/l1[0:25]`, or a join `GT/l1 GT/l2[0:4]`. */
  source: string;
  /** The OCR text is undefined if the merge replaced it. */
  ocrText?: string;
  /** A person has approved the text, so a later merge leaves the line alone. */
  reviewed?: boolean;
  /** This says in a few words why the confidence is low. */
  doubt?: string;
  /**
   * This is set if the text is no letter-by-letter transcription. It `differs` from the page's spelling although it was
   * given as the same, is an `edition`'s on purpose, or was `adapted` to the page's spelling.
   */
  spelling?: 'differs' | 'edition' | 'adapted';
  /** These fields hold the unaligned text next to this line's: transcription that no line of the page took. */
  textBefore?: string;
  textAfter?: string;
  /** These findings concern this line, or unmatched lines near it, which have no note of their own. */
  findings?: Finding[];
  /** These are the doubtful words in which OCR and transcription differ, in the order of the text. */
  disputes?: DisputedWord[];
  /** Loose text is unaligned text that is known to be this page's own. A PDF has it beside the line. */
  looseBefore?: string;
  looseAfter?: string;
  /** These spans, in the order of the text, give written words their own confidence. They are not read back. */
  words?: ScoredSpan[];
  /** These are the whole words of which the line has only a part at its start or end. They are not read back. */
  brokenWords?: { first?: string; last?: string };
}

/** A Crux is a stretch of a line where an edition is not sure what the page has. Offsets count UTF-16 units. */
export interface Crux {
  start: number;
  end: number;
  /** The page may have one of these instead, such as the other readings of a `choice`. One may be empty. */
  readings: string[];
  /** The source is damaged or illegible here, so no reading can be trusted. */
  lost?: boolean;
}

/** A Line is plain data, so it can be copied and sent to a thread. */
export interface Line {
  /** The id is the file's, and may repeat. A line without one is named by its position, like `line0000`. */
  id: string;
  /** The text has no line breaks or outer blanks, and may be empty. In a merged line it is the inserted text. */
  text: string;
  /** This is the OCR engine's confidence from 0 to 1, even in a merged line. */
  confidence?: number;
  outline?: Point[];
  baseline?: Point[];
  /** The line's image must be turned clockwise by this many degrees to stand upright. */
  orientation?: number;
  /** This is the innermost region. All its lines share the object. */
  region?: Region;
  inserted?: Insertion;
  /** This is the OCR text of a line that a merge left blank. */
  blankedText?: string;
  /** The last word continues in the next line that is no note or running head, with or without a hyphen. */
  endsInWord?: boolean;
  /** The cruxes are in order, and do not touch each other. */
  cruxes?: Crux[];
}

export interface Page {
  /** This is the image's file name or address, as the file writes it. */
  image?: string;
  width?: number;
  height?: number;
  /** The unit is ALTO's `mm10` or `inch1200`, or undefined for pixels. */
  unit?: string;
  /** The lines are in reading order. */
  lines: Line[];
}

export interface LineDocument {
  format: Format;
  pages: Page[];
}

/** Selectors are XPath 1.0 expressions, in which names need no prefix. */
export interface Selectors {
  /** This finds the parts of the document that are its text. */
  select?: string;
  /** This finds the parts to leave out, also inside selected ones. */
  skip?: string;
}

export interface ReaderOptions extends Selectors {
  /** If false, a reader leaves out outlines and baselines. */
  geometry: boolean;
  /** If false, a reader may leave out a confidence that takes time to work out. */
  confidences: boolean;
  asTranscription?: boolean;
  warn?: Warn;
  /** Without this callback, a `skip` that finds nothing is an error. */
  warnOfIdleSkip?: Warn;
}

/** To add a format, write one of these and list it in `recognise.ts`. */
export interface FormatReader {
  format: Format;
  /** This is true if the reader applies `select` and `skip`. */
  selects?: boolean;
  /** `root` is the name of the first element without its prefix, or empty if the text starts otherwise. */
  recognises(root: string, text: string): boolean;
  /** A line without an id gets an empty one. */
  read(text: string, options: ReaderOptions): Page[];
}

/** A PackageReader is the counterpart of a FormatReader for a format that is a ZIP archive. */
export interface PackageReader extends Pick<FormatReader, 'format' | 'selects'> {
  /** Names the part with which reading begins, or returns undefined if the archive is of another format. */
  mainPart(archive: Package): string | undefined;
  read(archive: Package, mainPart: string, options: ReaderOptions): Page[];
}

export interface LineLayout {
  shape: Pick<Line, 'outline' | 'baseline' | 'orientation'>;
  /** A word has no outline if nothing tells where its line lies. One that `touches` has no blank before it. */
  words: { text: string; outline?: Point[]; touches: boolean }[];
}

/** A LineEditor holds the lines of a document, open for inserting text. */
export interface LineEditor {
  document: XmlDocument;
  /** The pages list only the lines that can take text, and without geometry. */
  pages: Page[];
  /** Returns a line's geometry and region. They are computed on each call, since most merges need none. */
  shapeOf(line: Line): Pick<Line, 'outline' | 'baseline' | 'region'>;
  /** Returns the words that spell a line's `text`, if each has a confidence. They are read on each call. */
  wordsOf(line: Line): ScoredWord[] | undefined;
  /** Returns how a line runs, and where each word of its text lies. Both are worked out on each call. */
  layoutOf(line: Line): LineLayout;
  /** Edits the document, and counts the lines that got text and lost their word boxes. Call it only once. */
  insert(insertions: Insertions): { linesWithoutWords: number };
}

/**
 * Insertions map lines to their new text. `undefined` undoes earlier merges: the line is unmatched again, with its OCR
 * text, or blank if that was replaced. A line that is not listed keeps its insertion, in the form that the options ask
 * for. The text of regions, any words that are kept, and the tags of Transkribus are updated to match.
 */
export type Insertions = ReadonlyMap<Line, Insertion | undefined>;

export interface EditOptions {
  /** Inserted text, including that of earlier merges, replaces the OCR text. */
  replace?: boolean;
  /** PAGE becomes version 2019. Otherwise it keeps its version, if that has room for what is to be written. */
  upgrade?: boolean;
  /** Each word of a new text gets a box. With `existing`, this applies only to lines that have word boxes now. */
  keepWords?: boolean | 'existing';
  /** `blank` empties the lines that have no insertion in the end, unless a person transcribed them. */
  unmatched?: 'keep' | 'blank';
}

/** A Change describes the new content of a line. */
export interface Change {
  text: string;
  /** There is no insertion if the line is blanked, or gets its OCR text back. */
  insertion?: Insertion;
  /** The editor keeps this text in a place that no OCR trainer reads. */
  ocrText?: string;
  withWords: boolean;
  /** The insertion must be marked as one, even where the format has only a note for that. */
  needsMark?: boolean;
}

/** To merge into a format, write one of these and list it in `open-editor.ts`. */
export interface FormatEditor extends Omit<LineEditor, 'insert'> {
  hasWords(line: Line): boolean;
  /** Tells whether the file says that a person made the line's text. */
  isTranscribed(line: Line): boolean;
  write(changes: Map<Line, Change>): void;
}
