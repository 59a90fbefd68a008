import { Scheduler } from '../align/run/scheduler.js';
import { stepsInMemory } from '../align/run/steps.js';
import type { Dispute, Normalization } from '../align/types.js';
import { namingFile } from '../base/errors.js';
import { TOOL, type ToolOptions } from '../generated/tool.js';
import { sourceFor, type Splitting } from './match-page.js';
import { documentText, mergePage } from './merge-page.js';
import { ocrTextOf, openPage, readLinesOf } from './ocr-page.js';
import { optionName, parametersFrom, settingsFrom } from './options.js';
import { isSplit } from './splitting.js';
import { addText, emptyTranscription } from './transcription.js';

/** These are the options of `nmalign merge`, with its defaults: `allowSplits` is on. */
export interface MergeOptions extends Omit<ToolOptions, 'normalization' | 'search'> {
  /** The rules are applied to both texts, for comparison only. */
  normalization?: Normalization;
  /** The lines name this as the origin of their text. The default is `GT`. */
  source?: string;
  /** Takes remarks on input that was used all the same. */
  warn?: (message: string) => void;
}

export interface MergedLine {
  id: string;
  ocrText: string;
  /** This text was put into the line. It is empty if the line is unmatched. */
  text: string;
  /** The confidence, the doubt and the disputes are those of a `Match`. */
  confidence: number;
  doubt?: string;
  disputes?: Dispute[];
}

export interface MergedDocument {
  /** The document has the format of the OCR, and is to be saved as UTF-8. */
  document: string;
  /** The lines are in reading order. */
  lines: MergedLine[];
}

/** The API has no `search`, as that needs files. */
const OPTIONS = [...Object.keys(TOOL.parameters).map(optionName), 'source', 'warn'].filter(
  (name) => name !== 'search',
);

/** Does what `nmalign merge` does with two files, given their contents. It reads and writes no file. */
export async function mergeDocument(
  ocr: string | Uint8Array,
  transcription: string | Uint8Array,
  options: MergeOptions = {},
): Promise<MergedDocument> {
  const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (unknown) throw new TypeError(`unknown option "${unknown}"; there are ${OPTIONS.join(', ')}`);
  const { normalization = {}, source = 'GT', warn } = options;
  const rules = Symbol.iterator in Object(normalization) ? normalization : Object.entries(normalization);
  const parameters = parametersFrom({ ...options, normalization: new Map(rules as [string, string][]) });
  const settings = settingsFrom(parameters);
  const about = (name: string) => ({ ...settings, warn: (message: string) => warn?.(`${name}: ${message}`) });

  const [content, text] = [bytesOf('ocr', ocr), bytesOf('transcription', transcription)];
  const gt = emptyTranscription(source);
  namingFile('transcription', () => addText(gt, text, about('transcription')));
  const page = namingFile('ocr', () => openPage(content, about('ocr')));
  let splitting: Splitting | undefined;
  if (isSplit(page.texts, gt, settings)) {
    const steps = stepsInMemory([{ lines: readLinesOf(page), source: sourceFor(page.texts, gt, settings) }]);
    const scheduler = new Scheduler(1, false, steps);
    splitting = { model: await scheduler.model(), ...(await scheduler.prepare(0)) };
  }
  const merged = namingFile('ocr', () => mergePage(page, gt, settings, splitting));
  const lines = merged.lines.map((line) => {
    const { text = '', confidence = 0, doubt, disputes } = merged.insertions.get(line) ?? {};
    return {
      id: line.id,
      ocrText: ocrTextOf(line),
      text,
      confidence,
      ...(doubt && { doubt }),
      ...(disputes?.length && { disputes }),
    };
  });
  return { document: documentText(merged, parameters), lines };
}

function bytesOf(name: string, content: string | Uint8Array): Uint8Array {
  if (typeof content === 'string') return Buffer.from(content);
  if (ArrayBuffer.isView(content)) return content;
  throw new TypeError(`${name} must be the content of a file, as a string or a Uint8Array`);
}
