import { FileError, type Warn } from '../base/errors.js';
import { TOOL } from '../generated/tool.js';
import validateParameters from '../generated/validate-parameters.js';
import { VERSION } from '../generated/version.js';
import type { PageFunction, Parameters, Processor, RunSetup } from '../ocrd/processor.js';
import { isKnownEncoding } from '../text/decode.js';
import { compileNormalization } from '../text/normalize.js';
import { mergePage } from './merge-page.js';
import type { MergeReport } from './merge-report.js';
import { choosePageTranscription, transcriptionFiles } from './processor-files.js';
import { createReporter } from './processor-log.js';
import { readTranscription } from './transcription.js';

export const mergeProcessor: Processor<MergeReport> = {
  tool: TOOL,
  version: VERSION,
  validateParameters,
  checkParameters,
  choosePageFiles: choosePageTranscription,
  chooseDocumentFiles: transcriptionFiles,
  preparePages,
  threadFile: new URL('./processor.thread.js', import.meta.url),
  createReporter,
};

function optionsFrom(parameters: Parameters) {
  return {
    normalization: parameters.get('normalization') as Map<string, string>,
    allowSplits: parameters.get('allow_splits') as boolean,
    cutoff: parameters.get('cutoff') as number,
    encoding: parameters.get('encoding') as string | undefined,
  };
}

function checkParameters(parameters: Parameters): void {
  const { normalization, encoding } = optionsFrom(parameters);
  compileNormalization(normalization);
  if (encoding && !isKnownEncoding(encoding))
    throw new Error(`parameter "encoding": "${encoding}" is unknown`);
}

function preparePages(setup: RunSetup, warnOnce: Warn): PageFunction<MergeReport> {
  const options = optionsFrom(setup.parameters);
  const [, source] = setup.inputGroups;
  const [, bookFiles] = setup.documentFiles;
  const book =
    bookFiles.length > 0
      ? readTranscription(bookFiles, { ...options, source, wholeDocument: true, warn: warnOnce })
      : undefined;

  return ([[ocrFile], gtFiles], warn) => {
    const transcription = book ?? readTranscription(gtFiles, { ...options, source, warn });
    const { document, format, report } = mergePage(ocrFile, transcription, { ...options, warn });
    if (format !== 'PAGE') {
      throw new FileError(
        ocrFile,
        `is ${format}, but the first input must be PAGE; "nmalign merge" takes both`,
      );
    }
    return { document: report.emptySide ? undefined : document, report };
  };
}
