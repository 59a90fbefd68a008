import path from 'node:path';
import pLimit from 'p-limit';
import { describeError, InputError } from '../base/errors.js';
import { openPool, type Pool, threadsFor } from '../base/thread-pool.js';
import type { InputFiles } from './input-files.js';
import { localPath, type MetsFile } from './mets/mets-file.js';
import { type PageResult, type PageTask, pageWorker } from './page-worker.js';
import type { PageInputs } from './pair-inputs.js';
import type { PlannedPage } from './plan-run.js';
import type { AskPage, Processor, RunContext, RunSetup } from './processor.js';

/** Runs the pages and applies the policy for those that fail. */
export class PageLoop<Report> {
  /** With the MIME type of each page's file. */
  readonly written = new Map<PlannedPage, string>();
  /** The processor had nothing to write for them. */
  readonly empty = new Set<PlannedPage>();
  readonly failed = new Set<PlannedPage>();
  /** Why not all pages ran. */
  stopReason: unknown;
  private readonly seenWarnings = new Set<string>();
  private numbers = new Set<number>();
  private reporter!: ReturnType<Processor<Report>['createReporter']>;
  /** Made when the first page asks for advice. */
  private guide?: ReturnType<Processor['createGuide']>;

  constructor(
    private readonly processor: Processor<Report>,
    private readonly setup: RunSetup,
    private readonly files: { inputs: InputFiles; directory: string; document: PageInputs[] },
    private readonly context: RunContext,
  ) {}

  /** `prepare` completes the setup while the threads start. */
  async run(pages: PlannedPage[], prepare: () => Promise<void>): Promise<void> {
    const { settings, signal, onProgress } = this.context;
    const timeoutSeconds = settings.pageTimeoutSeconds;
    // Only a thread can be stopped in mid-page.
    const threads = Math.max(threadsFor(pages.length, settings.maxParallelPages), timeoutSeconds ? 1 : 0);
    const start = (setup: RunSetup) => pageWorker(this.processor, setup);
    const pool = await openPool({
      start,
      file: this.processor.threadFile,
      setup: this.setup,
      threads,
      timeoutSeconds,
      stopReason: () => (this.stopReason ??= signal?.reason),
    });
    this.numbers = new Set(pages.map(({ number }) => number));
    let done = 0;
    try {
      await prepare();
      this.reporter = this.processor.createReporter(this.setup, this.context.log);
      onProgress?.(done, pages.length);
      await pLimit(pool.capacity).map(pages, async (page) => {
        this.stopReason ??= signal?.reason;
        if (this.stopReason) return;
        await this.runPage(page, pool).catch((error) => (this.stopReason ??= error));
        onProgress?.(++done, pages.length);
      });
    } finally {
      await pool.close();
    }
    this.reporter.end();
  }

  private async runPage(page: PlannedPage, pool: Pool<PageTask, PageResult<Report>>): Promise<void> {
    const { settings, log, signal } = this.context;
    log.debug(`processing page ${page.pageId}`);
    try {
      if (page.ambiguity) throw page.ambiguity;
      const task = await this.taskFor(page, page.files);
      if (!this.guide && this.take(page, await pool.run(task))) return;
      this.guide ??= this.processor.createGuide(this.setup, this.files.document.length, (...asked) =>
        this.ask(pool, ...asked),
      );
      const advice = await this.guide.adviceFor(page.number);
      // Questions go unanswered from then on, so the advice would be another.
      signal?.throwIfAborted();
      this.take(page, await pool.run({ ...task, advice }));
    } catch (error) {
      if (error === signal?.reason || error === this.stopReason) throw error;
      const message = `page ${page.pageId}: ${describeError(error)}`;
      if (settings.missingOutput === 'ABORT') throw new InputError(message, { cause: error });
      log.error(`failure on ${message}`);
      this.failed.add(page);
      if (settings.missingOutput === 'COPY' && page.output) await this.copyInput(page, pool);
    }
  }

  /** A page that fails here says why in its own turn. One that is not part of the run is not downloaded. */
  private async ask(
    pool: Pool<PageTask, PageResult<Report>>,
    ...[number, question, isSpecial]: Parameters<AskPage>
  ): Promise<unknown> {
    const { files } = this.files.document[number];
    const isAtHand =
      this.numbers.has(number) || files.flat().every((file) => localPath(file, this.files.directory));
    if (!isAtHand || this.context.signal?.aborted) return undefined;
    try {
      const inputs = await this.files.inputs.fetchAll(files, this.context.signal);
      const result = await pool.run({ inputs, question, outputId: '', outputPath: '' }, isSpecial);
      return 'answer' in result ? result.answer : undefined;
    } catch {
      return undefined;
    }
  }

  private async copyInput(page: PlannedPage, pool: Pool<PageTask, PageResult<Report>>): Promise<void> {
    try {
      this.take(page, await pool.run({ ...(await this.taskFor(page, [page.files[0]])), isCopy: true }));
    } catch (error) {
      this.context.log.error(`page ${page.pageId} could not be copied either: ${describeError(error)}`);
    }
  }

  private async taskFor({ output }: PlannedPage, files: MetsFile[][]): Promise<PageTask> {
    const inputs = await this.files.inputs.fetchAll(files, this.context.signal);
    return {
      inputs,
      outputId: output!.id,
      outputPath: path.join(this.files.directory, output!.locations[0]),
    };
  }

  /** Returns whether the page is done. */
  private take(page: PlannedPage, result: PageResult<Report>): boolean {
    for (const warning of result.warnings) {
      // A page that asks for advice is read twice.
      if (!this.seenWarnings.has(warning)) this.context.log.warn(warning);
      this.seenWarnings.add(warning);
    }
    if ('failure' in result) throw Object.assign(new InputError(result.failure), { stack: result.stack });
    if (result.writtenType) this.written.set(page, result.writtenType);
    else if (!result.wantsAdvice) this.empty.add(page);
    if (result.report !== undefined) this.reporter.page(page.pageId, result.report);
    return !result.wantsAdvice;
  }
}
