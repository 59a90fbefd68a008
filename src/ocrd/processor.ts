import type { OrderedJson } from '../base/ordered-json.js';
import type { Log } from './log.js';
import type { MetsFile } from './mets/mets-file.js';
import type { Settings } from './settings.js';

export type Parameters = Map<string, OrderedJson>;

/** A tool is one entry of an ocrd-tool.json. */
export interface Tool {
  executable: string;
  description: string;
  steps: string[];
  input_file_grp_cardinality: number;
  parameters: Record<string, { type: string; description: string; default?: unknown }>;
}

/** ajv compiles this check from the tool's parameters. */
export interface ParameterValidator {
  (parameters: unknown): boolean;
  errors?: { instancePath: string; message?: string; params: { additionalProperty?: string } }[] | null;
}

/** A job is a run as the user has asked for it. */
export interface Job {
  inputGroups: string[];
  outputGroups: string[];
  /** The pages are selected as by `--page-id`. */
  pageId?: string;
  /** The parameters are checked and complete. */
  parameters: Parameters;
}

export interface RunContext {
  settings: Settings;
  log: Log;
  /** Once the signal is aborted, no further page starts, and those already done are recorded. */
  signal?: AbortSignal;
  onProgress?(done: number, total: number, what?: string): void;
}

/** A processor ends each selected page with `write`, `skip` or `fail`. */
export interface WorkspacePage {
  id: string;
  /** A page that is not selected may be read for context, but is never downloaded. */
  isSelected: boolean;
  outputId?: string;
  /** Gives the page's local files by input group, and downloads them if need be. */
  fetch(): Promise<string[][]>;
  /** Writes the page's output and returns true, or else treats the page as failed. */
  write(output: { content: string; format: string }): Promise<boolean>;
  /** Notes that the page has nothing to write. */
  skip(): void;
  /** Treats bad input as OCRD_MISSING_OUTPUT says, which may be to throw. */
  fail(error: unknown): Promise<void>;
}

export interface WorkspaceRun extends Pick<Job, 'inputGroups' | 'parameters'> {
  directory: string;
  /** For each input group, these are its local files if they are for the whole document and not for single pages. */
  documentFiles: string[][];
  /** All pages that have input are here, in the order of the METS. */
  pages: WorkspacePage[];
  /** Gives the first input of each page that can be fetched. */
  firstInputs(): Promise<string[]>;
  context: RunContext;
}

/** A processor with more than one input group says which files it reads in the further ones. */
export interface FurtherInputs {
  /** Picks among the files of one page, or throws if they are ambiguous. */
  choosePageFiles(files: MetsFile[], directory: string): MetsFile[];
  /** Picks among the files of a group that has nothing for single pages. */
  chooseDocumentFiles(files: MetsFile[], parameters: Parameters): MetsFile[];
  /** Tells whether the run goes on without those files of the whole document that cannot be fetched. */
  toleratesMissingDocumentFiles(parameters: Parameters): boolean;
}

/** The harness runs a step on a workspace. Its first input group holds PAGE or ALTO, and so does its output. */
export interface WorkspaceStep {
  tool: Pick<Tool, 'executable' | 'steps' | 'input_file_grp_cardinality'>;
  version: string;
  furtherInputs?: FurtherInputs;
  /** Goes through the selected pages. Those that it has written are recorded, even if it throws. */
  process(run: WorkspaceRun): Promise<void>;
}

/** A processor is a step with the command line of OCR-D, and with parameters. */
export interface Processor extends WorkspaceStep {
  tool: Tool;
  validateParameters: ParameterValidator;
  /** Throws on what the schema cannot tell, before any page is read. */
  checkParameters(parameters: Parameters): void;
}
