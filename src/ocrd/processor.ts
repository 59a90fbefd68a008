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
  /** What `surveyDocument` gave. */
  survey?: unknown;
}

export interface DocumentAtHand {
  directory: string;
  /** The first input of each page that is part of the run or needs no download, in METS order. */
  pageFiles(): Promise<string[]>;
}

export interface PageOutput {
  document: XmlDocument;
  format: 'PAGE' | 'ALTO';
}

/** Both take a page's local files, by input group. Questions, answers and advice are plain data. */
export interface PageFunctions<Report> {
  /** Without `output`, the page is skipped. Without a result, it is to be run again with advice. */
  process(
    inputs: string[][],
    warn: Warn,
    advice?: unknown,
  ): { output?: PageOutput; report: Report } | undefined;
  /** What the guide wants to know about the page. It writes nothing. */
  answer(inputs: string[][], question: unknown): unknown;
}

/** Has a question about any page of the document answered, by its number. Undefined if the page cannot be read. See `Pool` for `isSpecial`. */
export type AskPage = (page: number, question: unknown, isSpecial: boolean) => Promise<unknown>;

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
  onProgress?(done: number, total: number, what?: string): void;
}

/** What the harness runs: PAGE or ALTO in the first input group, any files in the others, the same format out. */
export interface Processor<Report = unknown> {
  tool: Tool;
  version: string;
  validateParameters: ParameterValidator;
  /** Throws on what the schema cannot tell, before any page is read. */
  checkParameters(parameters: Parameters): void;
  /** Picks what to read among a page's files in a further input group, or throws. */
  choosePageFiles(files: MetsFile[], directory: string): MetsFile[];
  /** Picks what to read in a further input group that has nothing for single pages. */
  chooseDocumentFiles(files: MetsFile[], parameters: Parameters): MetsFile[];
  /** Whether the run goes on without those of them that cannot be had. */
  toleratesMissingDocumentFiles?(parameters: Parameters): boolean;
  /** Called once before the pages, on the main thread. Gives plain data. */
  surveyDocument?(setup: RunSetup, document: DocumentAtHand, context: RunContext): Promise<unknown>;
  /** Called once on each thread. */
  preparePages(setup: RunSetup): PageFunctions<Report>;
  /** Works out on the main thread what a page needs to know of the others. */
  createGuide(
    setup: RunSetup,
    pageCount: number,
    ask: AskPage,
  ): { adviceFor(page: number): Promise<unknown> };
  /** A built `*.thread.ts` whose `threadWork` is this processor's `pageWorker`. */
  threadFile: URL;
  /** Gets each page's report on the main thread. */
  createReporter(setup: RunSetup, log: Log): { page(pageId: string, report: Report): void; end(): void };
}
