/** An old print, letter for letter, and an edition of it. */
const LINES = [
  ['The Miller ſat vpon the olde Bridge,', 'The miller sat upon the old bridge'],
  ['& ſaw the Riuer riſe aboue the ſtones.', 'and saw the river rise above the stones.'],
  ['He had neuer ſeene ſuch a Floud before:', 'He had never seen such a flood before;'],
  ['his Neighbours ranne to ſaue the Corne,', 'his neighbours ran to save the corn,'],
  ['& euery Houſe was ſhut vp faſt.', 'and every house was shut up fast.'],
  ['But in the Euening the raine was ouer,', 'But in the evening the rain was over,'],
  ['& the water went downe againe at laſt.', 'and the water went down again at last.'],
  ['and then they all went home to bed.', 'and then they all went home to bed.'],
];

export const pages = LINES.map(([page]) => page);
export const edition = LINES.map(([, text]) => text);

export const pairsOf = (ocr, text) => ocr.map((line, at) => ({ ocr: line, text: text[at] }));

/** An OCR that knows no long s and misreads a letter in each line. */
export const misread = (lines) =>
  lines.map((line, at) =>
    line.replaceAll('ſ', 'f').replace(
      ...[
        ['th', 'tb'],
        ['a', 'o'],
        ['e', 'c'],
        ['t', '1'],
      ][at % 4],
    ),
  );
