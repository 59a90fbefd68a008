// Works out which typeset text lies under each OCR line. Only coordinates count, so no aligner shapes the answers.

/** An OCR line must span this share of the text that it is given, or its answer is unclear. */
const LEAST_COVER = 0.6;
/** An OCR word that is this many times as high as a line of type may have been read from two lines. */
const TALL = 1.9;

const holds = ([left, top, right, bottom], { box }) => {
  const [x, y] = [(box[0] + box[2]) / 2, (box[1] + box[3]) / 2];
  return x >= left && x <= right && y >= top && y <= bottom;
};
const heightOf = ({ box }) => box[3] - box[1];

/**
 * Gives the `truth` of each OCR line: its pieces from left to right, an empty list if it was read from specks,
 * or null if that is unclear.
 */
export function answersFor(ocr, typeset) {
  const pieces = ocr.map(() => []);
  const unclear = new Set();
  for (const [number, line] of typeset.entries()) {
    const readers = ocr
      .map(({ words }, at) => ({ at, words: words.filter((word) => holds(line.box, word)) }))
      .filter(({ words }) => words.length > 0)
      .map((reader) => ({ ...reader, left: reader.words[0].box[0], right: reader.words.at(-1).box[2] }));
    // Where the OCR broke a line into several, each word goes to the nearest of them.
    const nearest = ({ left, right }) => {
      const distances = readers.map((one) =>
        Math.max(one.left - (left + right) / 2, (left + right) / 2 - one.right),
      );
      return readers[distances.indexOf(Math.min(...distances))];
    };
    for (const reader of readers) {
      const words = line.words.filter((word) => nearest(word) === reader);
      const [left, right] = [words[0]?.left, words.at(-1)?.right];
      const isCovered = reader.right - reader.left >= LEAST_COVER * (right - left);
      const isTall = reader.words.every((word) => heightOf(word) > TALL * heightOf(line));
      const isStacked = pieces[reader.at].some((other) => other.left < right && left < other.right);
      if (!isCovered || isTall || isStacked) unclear.add(reader.at);
      pieces[reader.at].push({ line: number, text: words.map(({ text }) => text).join(' '), left, right });
    }
    // The box of an OCR line may enclose a table cell or a note of which it has read nothing.
    if (readers.length === 0) ocr.forEach(({ box }, at) => holds(box, line) && unclear.add(at));
  }
  return pieces.map((own, at) =>
    unclear.has(at) ? null : own.sort((a, b) => a.left - b.left).map(({ line, text }) => ({ line, text })),
  );
}
