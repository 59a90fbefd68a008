import { execFile } from 'node:child_process';
import { errorCode, InputError } from '../base/errors.js';

const HOW_TO_INSTALL =
  'scans need Tesseract, which was not found. Install it with "apt install tesseract-ocr" (Debian, Ubuntu), ' +
  '"brew install tesseract" (macOS) or "winget install UB-Mannheim.TesseractOCR" (Windows), and see that it is on the PATH';
/** With its data for orientation, Tesseract finds pages that are turned. */
const LAYOUT = { withTurns: '1', upright: '3' };
/** Tesseract's one threshold for a whole page loses pale headings and text in shadow, so Sauvola's local one is used. */
const THRESHOLD = ['-c', 'thresholding_method=2'];
/** The threshold's window is a third of an inch. Without a resolution, Tesseract would reckon that at only 70 dpi. */
const WINDOW_WITHOUT_DPI = ['-c', 'thresholding_window_size=1.2'];

/** Gives the hOCR of an image file. Without `dpi`, Tesseract estimates the resolution. */
export type Tesseract = (image: string, dpi: number | undefined) => Promise<string>;

/** Checks that Tesseract and the languages are installed. `lang` joins several by `+`. */
export async function findTesseract(lang: string, signal?: AbortSignal): Promise<Tesseract> {
  const installed = (await run(['--list-langs'], signal)).trim().split(/\r?\n/).slice(1);
  const missing = lang.split('+').find((name) => !installed.includes(name.replace(/^~/, '')));
  if (missing !== undefined) {
    const debian = `tesseract-ocr-${missing.toLowerCase().replace(/[_/]/g, '-')}`;
    throw new InputError(
      `Tesseract lacks the language "${missing}"; it has ${installed.join(', ') || 'none'}. Choose one with --lang, ` +
        `or install it with "apt install ${debian}" or "brew install tesseract-lang", ` +
        `or put ${missing}.traineddata into the folder that "tesseract --list-langs" names`,
    );
  }
  const layout = installed.includes('osd') ? LAYOUT.withTurns : LAYOUT.upright;
  // The config file `hocr` is missing from a folder that has only downloaded models, so its variable is set.
  const options = ['-l', lang, '--psm', layout, '-c', 'tessedit_create_hocr=1', ...THRESHOLD];
  return (image, dpi) => {
    const resolution = dpi ? ['--dpi', String(Math.round(dpi))] : WINDOW_WITHOUT_DPI;
    return run([image, 'stdout', ...resolution, ...options], signal);
  };
}

function run(args: string[], signal?: AbortSignal): Promise<string> {
  // Each core has a page of its own, so Tesseract's threads would only compete.
  const env = { ...process.env, OMP_THREAD_LIMIT: '1' };
  return new Promise((resolve, reject) => {
    execFile('tesseract', args, { env, signal, maxBuffer: Infinity }, (error, output, remarks) => {
      if (!error) return resolve(output);
      if (signal?.aborted) return reject(signal.reason);
      if (errorCode(error) === 'ENOENT') return reject(new InputError(HOW_TO_INSTALL));
      const cause = remarks.trim().split(/\r?\n/).slice(-3).join(' ');
      reject(new InputError(`Tesseract failed (${error.signal ?? error.code})${cause && `: ${cause}`}`));
    });
  });
}
