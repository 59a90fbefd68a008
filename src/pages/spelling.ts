// Words the warnings about lines whose text is not a letter-by-letter transcription.
import type { Line } from '../formats/types.js';
import { Edit, editScriptOfStrings } from '../text/edit-script.js';

const EXAMPLES = 3;
/** Medievalists' letters may be of private use. The bound keeps examples short in a script without blanks. */
const WORD = /[\p{L}\p{M}\p{Co}]{1,24}/gu;
/** No printed line has more words than this, and comparing takes quadratic time. */
const MOST_WORDS = 200;

const MEANINGS = {
  edition: "the edition's text, not the page's spelling: suited to training a model that expands",
  adapted: "text adapted to the page's spelling: a best reading, not a checked transcription",
};

/** Gives a remark for each kind of text that departs from the page's spelling on purpose, with its count of lines. */
export function purposeRemarks(spellings: (string | undefined)[]): string[] {
  return Object.entries(MEANINGS).flatMap(([spelling, meaning]) => {
    const count = spellings.filter((each) => each === spelling).length;
    return count > 0 ? `${count} ${count === 1 ? 'line has' : 'lines have'} ${meaning}` : [];
  });
}

/** Gathers the lines whose transcription was taken to be in the page's spelling, and is not. */
export class DifferingSpelling {
  private lines = 0;
  private readonly pairs = new Map<string, number>();

  add({ inserted }: Line): void {
    if (inserted?.spelling !== 'differs') return;
    this.lines++;
    for (const pair of differingWords(inserted.ocrText ?? '', inserted.text)) {
      this.pairs.set(pair, (this.pairs.get(pair) ?? 0) + 1);
    }
  }

  /** Gives undefined if no line differs. */
  warning(): string | undefined {
    if (this.lines === 0) return undefined;
    const commonest = [...this.pairs].sort(([, a], [, b]) => b - a).slice(0, EXAMPLES);
    const examples = commonest.map(([pair]) => pair).join(', ');
    return (
      `the transcription is not in the page's spelling in ${this.lines} line${this.lines === 1 ? '' : 's'}` +
      `${examples && ` (OCR → text: ${examples})`}. Merge with --spelling edition to have the edition's text, ` +
      "or with --spelling page to keep the page's spelling"
    );
  }
}

function differingWords(ocrText: string, text: string): string[] {
  const [read, given] = [ocrText, text].map(
    (each) => each.normalize().match(WORD)?.slice(0, MOST_WORDS) ?? [],
  );
  const pairs: string[] = [];
  let [inRead, inGiven] = [0, 0];
  for (const edit of editScriptOfStrings(read, given)) {
    if (edit === Edit.substitute) pairs.push(`${read[inRead]} → ${given[inGiven]}`);
    if (edit !== Edit.insert) inRead++;
    if (edit !== Edit.delete) inGiven++;
  }
  return pairs;
}
