/** Text is segmented in windows, because Intl.Segmenter takes time quadratic in the length of its input. */
const WINDOW = 256;
/** This excludes Latin letters, digits and punctuation, of which two in a row never form one grapheme. */
const MAY_JOIN = /[^\n -\u02ff\u2010-\u2027]+/g;

/** The segmenter is made on first use, because loading Unicode's tables takes a twentieth of a small job's time. */
let segmenter: Intl.Segmenter | undefined;

/** Splits text into Unicode's extended grapheme clusters, so that each letter keeps its marks. */
export function graphemes(text: string): string[] {
  const found: string[] = [];
  let done = 0;
  for (const { 0: run, index } of text.matchAll(MAY_JOIN)) {
    while (done < index) found.push(text[done++]);
    // The run may join the grapheme before it and the character after it.
    const before = found.pop() ?? '';
    done = index + run.length + 1;
    segmentInto(found, before + text.slice(index, done));
  }
  while (done < text.length) found.push(text[done++]);
  return found;
}

function segmentInto(found: string[], text: string): void {
  for (let start = 0, size = WINDOW; start < text.length;) {
    const end = start + size + (text.codePointAt(start + size - 1)! > 0xffff ? 1 : 0);
    segmenter ??= new Intl.Segmenter('en', { granularity: 'grapheme' });
    const segments = Array.from(segmenter.segment(text.slice(start, end)), ({ segment }) => segment);
    // The last segment may continue beyond the window.
    if (end < text.length) segments.pop();
    size = segments.length > 0 ? WINDOW : size * 2;
    for (const segment of segments) {
      found.push(segment);
      start += segment.length;
    }
  }
}
