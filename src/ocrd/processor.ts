import type { Warn } from '../base/errors.js';
import type { OrderedJson } from '../base/ordered-json.js';
import type { XmlDocument } from '../formats/xml/document.js';
import type { Log } from './log.js';
import type { MetsFile } from './mets/mets-file.js';
import type { Settings } from './settings.js';

export type Parameters = Map<string, OrderedJson>;

/** One entry of an ocrd-tool.json. */
export interface Tool {
  executable: string;
  description: string;
  steps: string[];
  input_file_grp_cardinality: number;
  parameters: Record<string, { type: string; description: string; default?: unknown }>;
}

/** A check compiled by ajv from the tool's parameters. */
export interface ParameterValidator {
  (parameters: unknown): boolean;
  errors?: { instancePath: string; message?: string; params: { additionalProperty?: string } }[] | null;
}

/** What is the same for all pages of a run. Plain data, as it goes to each thread. */
export interface RunSetup {
  parameters: Parameters;
  inputGroups: string[];
  outputGroup: string;
  /** For each input group, its local files if they are for the whole document and not for single pages. */
  documentFiles: string[][];
}

/** Takes a page's local files, by input group. Without a `document`, the page has no output. */
export type PageFunction<Report> = (
  inputs: string[][],
  warn: Warn,
) => { document?: XmlDocument; report: Report };

/** A run as it is asked for. */
export interface Job {
  inputGroups: string[];
  outputGroups: string[];
  /** As `--page-id` takes it. */
  pageId?: string;
  /** Checked and complete. */
  parameters: Parameters;
}

export interface RunContext {
  settings: Settings;
  log: Log;
  /** Once aborted, no further page starts, and those already done are recorded. */
  signal?: AbortSignal;
  onProgress?(done: number, total: number): void;
}

/** What the harness runs: PAGE in the first input group, any files in the others, PAGE out. */
export interface Processor<Report = unknown> {
  tool: Tool;
  version: string;
  validateParameters: ParameterValidator;
  /** Throws on what the schema cannot tell, before any page is read. */
  checkParameters(parameters: Parameters): void;
  /** Picks what to read among a page's files in a further input group, or throws. */
  choosePageFiles(files: MetsFile[], directory: string): MetsFile[];
  /** Picks what to read in a further input group that has nothing for single pages. */
  chooseDocumentFiles(files: MetsFile[]): MetsFile[];
  /** Called once on each thread. */
  preparePages(setup: RunSetup, warn: Warn): PageFunction<Report>;
  /** A built `*.thread.ts` whose default export is `pageWorker(processor, threadSetup())`. */
  threadFile: URL;
  /** Gets each page's report on the main thread. */
  createReporter(setup: RunSetup, log: Log): { page(pageId: string, report: Report): void; end(): void };
}
