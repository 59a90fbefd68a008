import { countCodePoints } from '../../text/code-points.js';
import { Edit, editScriptOfStrings } from '../../text/edit-script.js';
import { graphemes } from '../../text/graphemes.js';
import { countEdits, type EditCounts, errorsOf, referenceLength } from './counts.js';
import { countOrderFreeErrors } from './order-free.js';
import type { ShowRate } from './rates.js';
import type { Confusion, ExtendedScores } from './types.js';
import { mapSides, type Sides, increment, words, wordSurplus } from './units.js';

const LISTED_CONFUSIONS = 20;

/** The counts of several pages add up. */
export interface ExtendedCounts {
  graphemes: EditCounts;
  orderFreeErrors: number;
  unsharedWords: number;
  allWords: number;
  /** The key is the JSON of the two graphemes. */
  confusions: Record<string, number>;
}

export function countExtended(given: Sides, codePointScript: Uint8Array): ExtendedCounts {
  const texts = mapSides(given, (text) => text.normalize('NFC'));
  const { edits, confusions } = compareGraphemes(given, codePointScript);
  const bags = mapSides(texts, words);
  return {
    graphemes: edits,
    // The order as given is one of the orders to choose from.
    orderFreeErrors: Math.min(errorsOf(edits), countOrderFreeErrors(texts)),
    unsharedWords: [...wordSurplus(bags).values()].reduce((sum, surplus) => sum + Math.abs(surplus), 0),
    allWords: bags[0].length + bags[1].length,
    confusions,
  };
}

export function toExtendedScores(counts: ExtendedCounts, rate: ShowRate): ExtendedScores {
  const errors = errorsOf(counts.graphemes);
  return {
    ocrd_cer: rate(errors / (errors + counts.graphemes.hits)),
    bag_of_words_error_rate: rate(counts.unsharedWords / counts.allWords),
    order_free_cer: rate(counts.orderFreeErrors / referenceLength(counts.graphemes)),
    confusions: commonest(counts.confusions),
  };
}

function compareGraphemes(given: Sides, codePointScript: Uint8Array) {
  const [reference, prediction] = mapSides(given, (text) => graphemes(text.normalize('NFC')));
  // Most texts have one code point to a grapheme, and need not be aligned again.
  const isAligned = [reference, prediction].every(
    (letters, side) => letters.length === countCodePoints(given[side]) && letters.join('') === given[side],
  );
  const script = isAligned ? codePointScript : editScriptOfStrings(reference, prediction);
  const confusions = new Map<string, number>();
  let [inReference, inPrediction] = [0, 0];
  for (const edit of script) {
    const wanted = edit === Edit.insert ? '' : reference[inReference++];
    const found = edit === Edit.delete ? '' : prediction[inPrediction++];
    if (edit !== Edit.keep) increment(confusions, JSON.stringify([wanted, found]));
  }
  return { edits: countEdits(script), confusions: Object.fromEntries(confusions) };
}

/** Lists the commonest confusions. Equally common ones stand in the order in which they first occur. */
function commonest(confusions: Record<string, number>): Confusion[] {
  return Object.entries(confusions)
    .sort(([, a], [, b]) => b - a)
    .slice(0, LISTED_CONFUSIONS)
    .map(([key, count]) => {
      const [reference, prediction]: Sides = JSON.parse(key);
      return { reference, prediction, count };
    });
}
