import path from 'node:path';
import { describeError, InputError, rethrowInternal } from '../base/errors.js';
import { usingFile } from '../base/read-file.js';
import { writeFileAtomicallyAsync } from '../base/write-file.js';
import { parseDocument } from '../formats/open-editor.js';
import type { ProcessingStep } from '../formats/page/provenance.js';
import { upgradePage } from '../formats/page/upgrade.js';
import { withStep } from '../formats/provenance.js';
import type { InputFiles } from './input-files.js';
import { ALTO_TYPE, localPath, PAGE_TYPE } from './mets/mets-file.js';
import type { PlannedPage } from './plan-run.js';
import type { RunContext, WorkspacePage } from './processor.js';

/** This class writes the pages of a run, applies the policy for those that fail, and knows what became of each. */
export class PageResults {
  /** Each page that was written is here with the MIME type of its file. */
  readonly written = new Map<PlannedPage, string>();
  readonly skipped = new Set<PlannedPage>();
  readonly failed = new Set<PlannedPage>();

  constructor(
    private readonly directory: string,
    private readonly inputs: InputFiles,
    private readonly step: ProcessingStep,
    private readonly context: RunContext,
  ) {}

  /** Gives the page as a processor sees it. */
  open(page: PlannedPage): WorkspacePage {
    return {
      id: page.pageId,
      isSelected: page.isSelected,
      outputId: page.output?.id,
      fetch: () => this.fetch(page),
      write: (output) =>
        this.write(page, output).then(
          () => true,
          async (error) => {
            rethrowInternal(error);
            await this.fail(page, error);
            return false;
          },
        ),
      skip: () => void this.skipped.add(page),
      fail: (error) => this.fail(page, error),
    };
  }

  private async fetch({ pageId, files, ambiguity, isSelected }: PlannedPage): Promise<string[][]> {
    if (ambiguity) throw ambiguity;
    const isLocal = () => files.flat().every((file) => localPath(file, this.directory));
    if (!isSelected && (files[0].length === 0 || !isLocal()))
      throw new InputError(`page ${pageId} has no local input`);
    return this.inputs.fetchAll(files, this.context.signal);
  }

  private async write(page: PlannedPage, { content, format }: { content: string; format: string }) {
    this.context.log.debug(`writing page ${page.pageId}`);
    await writeFileAtomicallyAsync(path.join(this.directory, page.output!.locations[0]), content);
    this.written.set(page, format === 'PAGE' ? PAGE_TYPE : ALTO_TYPE);
  }

  private async fail(page: PlannedPage, cause: unknown): Promise<void> {
    const { settings, log } = this.context;
    const message = `page ${page.pageId}: ${describeError(cause)}`;
    if (settings.missingOutput === 'ABORT') throw new InputError(message, { cause });
    log.error(`failure on ${message}`);
    this.failed.add(page);
    if (settings.missingOutput !== 'COPY' || !page.output) return;
    try {
      await this.copyInput(page);
    } catch (error) {
      rethrowInternal(error);
      log.error(`page ${page.pageId} could not be copied either: ${describeError(error)}`);
    }
  }

  /** A copy of PAGE becomes version 2019, as OCR-D knows no other. */
  private async copyInput(page: PlannedPage): Promise<void> {
    const { signal, log } = this.context;
    const [[file]] = await this.inputs.fetchAll([page.files[0]], signal);
    const { document, format } = usingFile(file, log.warn, (bytes, warn) =>
      parseDocument(bytes, ['PAGE', 'ALTO'], { warn }),
    );
    if (format === 'PAGE') upgradePage(document.root);
    const content = withStep(document, format, { ...this.step, pcGtsId: page.output!.id });
    await this.write(page, { content, format });
  }
}
