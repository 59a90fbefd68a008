// These tasks are the one place where a run reads its pages, and names their files in errors and warnings.
import path from 'node:path';
import { finishPage } from '../../align/run/finish.js';
import type { RunModel } from '../../align/run/model.js';
import type { Prepared } from '../../align/run/scheduler.js';
import { measurePage } from '../../align/run/steps.js';
import type { Draft } from '../../align/splits/draft.js';
import type { Counts } from '../../align/splits/learn/counts.js';
import { draftPage, type Known } from '../../align/splits/passes.js';
import type { Dispute, Piece } from '../../align/types.js';
import { InputError, rethrowInternal, type Warn } from '../../base/errors.js';
import { usingFile } from '../../base/read-file.js';
import { withFullMessage } from '../../base/thread-work.js';
import type { EditableFormat } from '../../formats/open-editor.js';
import type { Parameters } from '../../ocrd/processor.js';
import { countLines, type LineCounts } from '../count-lines.js';
import { passagesFound, sourceFor, type Splitting } from '../match-page.js';
import { documentText, mergePage } from '../merge-page.js';
import type { MergeReport } from '../merge-report.js';
import { openPage, readLinesOf } from '../ocr-page.js';
import { settingsFrom } from '../options.js';
import { type PlacedPage, placeLines } from '../place-lines.js';
import { readTranscription } from '../read-transcription.js';
import { isSplit } from '../splitting.js';
import type { Transcription } from '../transcription.js';

/** The setup is the same for all pages of a run, and goes to each thread once. */
export interface RunSetup {
  parameters: Parameters;
  /** This is the text for all pages, unless each has its own. */
  book?: Transcription;
  /** The run has several pages, so a `skip` that finds nothing on one of them is only a warning. */
  oneOfMany: boolean;
  /** In a workspace, this is the file group of the transcription, and the rules of OCR-D hold. */
  group?: string;
  /** The lines of a book get even those matches that are not credible. */
  takesAny?: boolean;
}

export interface PageFiles {
  ocr: string;
  gt: string[];
  /** In a workspace, the merged page gets this id. */
  outputId?: string;
}

export interface MergeResult {
  report: MergeReport & LineCounts;
  /** Each dispute names its line by the id. */
  disputes: (Dispute & { line: string })[];
  /** Each line has taken these pieces of the transcription. */
  pieces: Piece[][];
  /** There is no output if a side has no lines. */
  output?: { content: string; format: EditableFormat };
}

export interface PlaceResult {
  placed: PlacedPage[];
}

/** A `failure` is the fault of the page's files. A bug is thrown instead. */
export type PageOutcome<Result = MergeResult> = { warnings: string[] } & (Result | { failure: Error });

export function pageTasks({ parameters, book, oneOfMany, group, takesAny }: RunSetup) {
  const inWorkspace = group !== undefined;
  const settings = { ...settingsFrom(parameters), splitsIfNeeded: inWorkspace, upgrade: inWorkspace };
  const textFor = ({ gt }: PageFiles, warn?: Warn) =>
    book ?? readTranscription(gt, { ...settings, warn, oneOfMany, source: group ?? path.basename(gt[0]) });
  const sourceOf = (files: PageFiles, { lines }: Draft) => sourceFor(lines, textFor(files), settings);

  function draft({ files, known }: { files: PageFiles; known: Known }): Draft | undefined {
    const text = textFor(files);
    return usingFile(files.ocr, undefined, (bytes) => {
      const lines = readLinesOf(openPage(bytes, settings));
      if (!isSplit(lines, text, settings)) return undefined;
      const source = sourceFor(lines, text, settings);
      return draftPage(lines, source, known.passages ? known : passagesFound(files.ocr, text, source));
    });
  }

  /** Without `splitting`, a page is merged by whole lines, unless it turns out to need splits. */
  function merge(files: PageFiles, splitting?: Splitting): PageOutcome | 'needs splits' {
    const warnings: string[] = [];
    const warn: Warn = (message) => void warnings.push(message);
    try {
      const text = textFor(files, warn);
      return usingFile(files.ocr, warn, (bytes, warn) => {
        const page = openPage(bytes, { ...settings, warn });
        if (!splitting && isSplit(page.texts, text, settings)) return 'needs splits';
        const merged = mergePage(page, text, settings, splitting);
        const { format, insertions, pieces } = merged;
        if (inWorkspace && format === 'hOCR')
          throw new InputError('is hOCR, but the first input must be PAGE or ALTO');
        const fileOf = (name: string) => (inWorkspace ? name : (text.found?.files.get(name) ?? files.gt[0]));
        const report = { ...merged.report, ...countLines([...insertions.values()], fileOf) };
        const disputes = [...insertions].flatMap(([{ id }, { disputes = [] }]) =>
          disputes.map((one) => ({ line: id, ...one })),
        );
        if (report.emptySide) return { warnings, report, disputes, pieces };
        const content = documentText(merged, parameters, files.outputId);
        return { warnings, report, disputes, pieces, output: { content, format } };
      });
    } catch (error) {
      rethrowInternal(error);
      return { warnings, failure: withFullMessage(error) };
    }
  }

  function place(
    { files, prepared }: { files: PageFiles; prepared: Prepared },
    model: RunModel,
  ): PageOutcome<PlaceResult> {
    const warnings: string[] = [];
    const placed = usingFile(
      files.ocr,
      (message) => warnings.push(message),
      (bytes, warn) => placeLines(bytes, textFor(files), { ...settings, warn }, { ...prepared, model }),
    );
    return { warnings, placed };
  }

  return {
    draft,
    place,
    measure: ({ files, draft, counts }: { files: PageFiles; draft: Draft; counts: Counts }) =>
      measurePage(draft, sourceOf(files, draft), counts),
    finish: ({ files, draft }: { files: PageFiles; draft: Draft }, model: RunModel) =>
      finishPage(draft, sourceOf(files, draft), model, takesAny),
    mergeWholeLines: (files: PageFiles) => merge(files),
    mergeWithSplits: ({ files, prepared }: { files: PageFiles; prepared: Prepared }, model: RunModel) =>
      merge(files, { ...prepared, model }) as PageOutcome,
  };
}
