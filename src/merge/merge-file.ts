import path from 'node:path';
import { describeError } from '../base/errors.js';
import type { OrderedJson } from '../base/ordered-json.js';
import { writeFileAtomicallyAsync } from '../base/write-file.js';
import { recordProcessingStep } from '../formats/page/provenance.js';
import { serializeXml } from '../formats/xml/document.js';
import { VERSION } from '../generated/version.js';
import { mergePage } from './merge-page.js';
import type { MergeReport } from './merge-report.js';
import type { MergeJob } from './plan.js';
import { asBook, readTexts, type Transcription } from './transcription.js';

export interface MergeSettings {
  normalization: Map<string, string>;
  allowSplits: boolean;
  cutoff: number;
  replace: boolean;
  encoding?: string;
}

export interface MergeSetup extends MergeSettings {
  /** The text of a whole document, read once for all jobs. */
  wholeText?: Transcription;
}

/** Plain data: either a report or an error. */
export interface MergeOutcome {
  report?: MergeReport;
  error?: string;
  warnings: string[];
}

/** Makes the function that merges one pair of files and writes the result. It never throws. */
export function startMerging({
  wholeText,
  ...settings
}: MergeSetup): (job: MergeJob) => Promise<MergeOutcome> {
  let book: Transcription | undefined;
  return async ({ ocr, gt, output }) => {
    const warnings: string[] = [];
    const options = { ...settings, warn: (message: string) => void warnings.push(message) };
    try {
      book ??= wholeText && asBook(wholeText, settings.normalization);
      const transcription = book ?? readTexts([gt], { ...options, source: path.basename(gt) });
      const { document, format, report } = mergePage(ocr, transcription, options);
      if (report.emptySide) return { report, warnings };
      if (format === 'PAGE') recordProcessingStep(document, stepFor(settings));
      await writeFileAtomicallyAsync(output, serializeXml(document));
      return { report, warnings };
    } catch (error) {
      return { error: describeError(error), warnings };
    }
  };
}

function stepFor({ normalization, allowSplits, cutoff }: MergeSettings) {
  const parameters = new Map<string, OrderedJson>([
    ['normalization', normalization],
    ['allow_splits', allowSplits],
    ['cutoff', cutoff],
  ]);
  return { step: 'recognition/post-correction', executable: 'nmalign', version: VERSION, parameters };
}
