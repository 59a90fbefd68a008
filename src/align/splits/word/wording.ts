import { Edit } from '../../../text/edit-script.js';
import { isHyphen, isSpaceless } from '../../../text/letters.js';
import { Break, hasBlank, isInsideWord, startsWord } from '../fold/breaks.js';
import { HYPHEN } from '../fold/symbols.js';
import type { Slice, Transcript } from '../fold/transcript.js';
import type { Alignment } from '../alignment.js';
import type { Hyphens } from '../learn/hyphens.js';
import { NOTHING } from '../learn/counts.js';
import { signAt, symbolAfter } from '../place/junk.js';
import { walk } from '../steps.js';
import type { OcrLine, Placement } from '../types.js';
import type { TextPart } from './parts.js';

interface Wording {
  parts: TextPart[];
  /** This is the chance that the text has a hyphen exactly where the page has one. */
  hyphenChance: number;
}

/** Builds the text that a line gets from its placements. Hyphens and blanks follow the page. */
export function wordingOf(
  alignment: Alignment,
  transcript: Transcript,
  hyphens: Hyphens,
  index: number,
): Wording {
  const line = alignment.problem.lines[index];
  const cut = cutsOf(alignment, transcript, index);
  let hyphenChance = 1;
  const parts: TextPart[] = [];
  const partsAt = ({ slice, position, placement, row }: Cut, following?: Cut): TextPart[] => {
    const text = transcript.textOf(slice);
    const next = following && transcript.textOf(following.slice);
    const place = transcript.breaks[position];
    const runsOn = position < placement.end;
    const after = symbolAfter(line, row);
    // The `n` of `A` and `n old` ends a word too, but is no misread hyphen.
    const nextStart = runsOn ? position : following?.placement.start;
    const read = next && after !== HYPHEN && after === transcript.symbols[nextStart!] ? NOTHING : after;
    const readsBlank = hasBlank(line.breaks[row]) || (read !== NOTHING && hasBlank(line.breaks[row + 1]));

    if (runsOn && place === Break.brokenEdge) {
      if (read === HYPHEN || (read !== NOTHING && isHyphen(text.at(-1))))
        return [{ slice, text }, { text: readsBlank ? ' ' : '' }];
      // Only the transcription breaks this word.
      const end = slice.end - Number(isHyphen(text.at(-1)));
      return [{ slice: { ...slice, end }, text: text.slice(0, end - slice.start) }];
    }
    const blank = !next || touch(text, next, readsBlank) ? '' : ' ';
    if (startsWord(place) || isHyphen(text.at(-1))) return [{ slice, text }, { text: blank }];
    const own = ownHyphen(line, row, !next);
    const chance = isInsideWord(place) ? hyphens.chanceAt(own ? HYPHEN : read) : Number(Boolean(own));
    hyphenChance *= Math.max(chance, 1 - chance);
    return [{ slice, text }, { text: (chance > 0.5 ? (own ?? hyphens.sign) : '') + blank }];
  };
  for (let k = 0; k < cut.length; k++) parts.push(...partsAt(cut[k], cut.at(k + 1)));
  return { parts, hyphenChance };
}

/** Holds a slice that a line gets, and where it ends in the text (`position`) and in the OCR (`row`). */
interface Cut {
  slice: Slice;
  placement: Placement;
  position: number;
  row: number;
}

function cutsOf(alignment: Alignment, transcript: Transcript, line: number): Cut[] {
  const cuts: Cut[] = [];
  alignment.ofLine(line).forEach((placement) => {
    const slices = transcript.slices(placement);
    const inner = slices.slice(0, -1).map(({ position }) => position);
    const rows = inner.length > 0 ? rowsAt(alignment, placement, inner) : inner;
    slices.forEach(({ slice, position }, k) =>
      cuts.push({ slice, placement, position, row: rows.at(k) ?? placement.to }),
    );
  });
  return cuts;
}

/** Pieces meet without a blank in a script that has none, after a drop capital, in a compound or at punctuation. */
function touch(left: string, right: string, readsBlank: boolean): boolean {
  const [last, first] = [[...left.slice(-2)].at(-1)!, [...right.slice(0, 2)][0]];
  if (isSpaceless(last) || isSpaceless(first)) return true;
  const isDropCapital = /^\p{P}?\p{Lu}\p{M}*$/u.test(left) && /\p{L}/u.test(first);
  const clings = isHyphen(last) || /[\p{Pd}\p{Ps}]/u.test(last) || /[\p{Pd}\p{Pe}.,;:!?]/u.test(first);
  return !readsBlank && (isDropCapital || clings);
}

/** Returns the OCR's own hyphen sign, if it has one at this row or at the line's end. */
function ownHyphen(line: OcrLine, row: number, endsLine: boolean): string | undefined {
  return [endsLine ? line.text.trimEnd().at(-1) : undefined, signAt(line, row)].find(isHyphen);
}

/** Maps rising positions in the text to the rows after the last OCR symbol that is aligned before each. */
function rowsAt({ problem }: Alignment, placement: Placement, positions: number[]): number[] {
  const rows: number[] = [];
  let reached = placement.from;
  walk(problem, placement, (step, row, at) => {
    if (at === positions[rows.length]) rows.push(reached);
    if (step !== Edit.delete && step !== Edit.insert) reached = row + 1;
  });
  return rows;
}
