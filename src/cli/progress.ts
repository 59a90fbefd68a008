export interface ProgressBar {
  /** `what` names the things that are counted, which are pages by default. */
  update(done: number, total: number, what?: string): void;
  /** Writes whole lines to standard error, above the bar. */
  print(text: string): void;
  stop(): void;
}

const CLEAR_LINE = '\r\x1b[2K';
/** The bar erases itself from the saved cursor position, so that must be saved anew after printing. */
const SAVE_CURSOR = '\x1b7';

/** Counts pages on standard error if that is a terminal, and otherwise only prints. */
export async function progressBar(): Promise<ProgressBar> {
  const stream = process.stderr;
  if (!stream.isTTY) return { update() {}, print: (text) => stream.write(text), stop() {} };
  const { SingleBar } = await import('cli-progress');
  const bar = new SingleBar({
    stream,
    format: '[{bar}] {value}/{total} {what}, {eta_formatted} left',
    clearOnComplete: true,
    forceRedraw: true,
    linewrap: true,
  });
  let counted: string;
  return {
    update(done, total, what = 'pages') {
      if (what !== counted) bar.stop();
      counted = what;
      if (bar.isActive) bar.update(done);
      else bar.start(total, done, { what });
    },
    print(text) {
      stream.write(bar.isActive ? CLEAR_LINE + text + SAVE_CURSOR : text);
      if (bar.isActive) bar.render();
    },
    stop: () => bar.stop(),
  };
}
