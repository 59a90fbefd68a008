import { countCodePoints } from '../../text/code-points.js';
import { doubtingLosses } from '../lost-characters.js';
import { doubtOf, isCredible } from '../splits/rate/confidence.js';
import type { Examined } from '../splits/rate/examine.js';
import { CUT_RISKS } from '../splits/rate/risks.js';
import type { ReadLine, Span } from '../splits/types.js';
import type { Dispute, Match, MatchOptions } from '../types.js';
import { judge } from '../witnesses/index.js';
import { type Verdict, verdictOn } from '../witnesses/verdict.js';
import { pairOf, type RunModel } from './model.js';

/** From this confidence on, a line or a word is sure, and no doubt is named. */
const SURE = 0.9;
/** A line has at most this confidence if nothing on the page confirms its words, or they stand in another order. */
const CEILINGS = { unread: 0.7, reordered: 0.5 };

/** A candidate is a match with the symbols of the transcript that it takes. It is plain data. */
export interface Candidate {
  match: Match;
  spans: Span[];
  /** Each word of the text has its own confidence. Offsets count UTF-16 units of `match.text`. */
  words?: { start: number; end: number; confidence: number }[];
  /** The text was given as the page's, but is probably not. */
  spellingDiffers?: boolean;
}

/** A page has an entry for each of its lines, which is undefined if the line gets no text. */
export type Candidates = (Candidate | undefined)[];

interface Terms extends Pick<MatchOptions, 'spelling'> {
  model: RunModel;
  /** Even a text that is not credible becomes a candidate. */
  takesAny?: boolean;
}

/** Gives an examined line its match, if that is credible. The match's `score` is left to the caller. */
export function candidateOf(line: Examined | undefined, read: ReadLine, terms: Terms): Candidate | undefined {
  if (!line || !(terms.takesAny || isCredible(line))) return undefined;
  const { spelling = 'same', model } = terms;
  const { evidence, pieces, spans } = line;
  const verdict = verdictFor(line, read, terms);
  const readingChance = spelling === 'edition' ? 1 : line.readingChance;
  // The confidence is the chance of all that must hold, and the weakest of these names the doubt.
  const needs = [
    { chance: line.stretch, doubt: undefined },
    { chance: line.hyphenChance, doubt: 'it is unclear whether the page has a hyphen' },
    { chance: evidence.unread ? CEILINGS.unread : 1, doubt: 'the line was not recognised' },
    {
      chance: evidence.reordered ? CEILINGS.reordered : 1,
      doubt: 'the text has these words in another order',
    },
    { chance: readingChance, doubt: 'the edition is unsure of the reading' },
    ...(verdict && spelling !== 'edition' ? [verdict] : []),
  ];
  const confidence = needs.reduce((product, { chance }) => product * chance, 1);
  const match: Match = { pieces, text: verdict?.text ?? line.text, score: 0, confidence };
  const weakest = needs.reduce((least, one) => (one.chance < least.chance ? one : least));
  if (confidence < SURE) match.doubt = weakest.doubt ?? doubtOf(CUT_RISKS, evidence);
  const disputes = verdict ? disputesIn(verdict) : [];
  if (disputes.length > 0) match.disputes = disputes;

  const candidate: Candidate = { match: doubtingLosses(match), spans };
  if (!verdict || spelling === 'edition' || candidate.match !== match) return candidate;
  const { examples } = model.witnesses.summary;
  candidate.spellingDiffers = spelling === 'same' && examples.length > 0 && verdict.chance < 0.5;
  candidate.words = verdict.words.map(({ start, end, chance, ocr, transcription }, k, all) => {
    // A word on which both witnesses agree is right wherever the line is cut, unless it stands at the cut.
    const isConfirmed = ocr === transcription && k > 0 && k < all.length - 1;
    const placing = isConfirmed ? 1 : line.stretch * readingChance;
    return { start, end, confidence: chance * placing * (k === all.length - 1 ? line.hyphenChance : 1) };
  });
  return candidate;
}

/** There is no verdict where there is nothing to weigh: on a line without OCR, or on a page that is read exactly. */
function verdictFor(line: Examined, read: ReadLine, { spelling, model }: Terms): Verdict | undefined {
  if (!read.text || (line.isExact && read.text === line.text)) return undefined;
  const judged = judge(pairOf(read, line), model.witnesses);
  const verdict = verdictOn(judged, model.witnesses.conventions, spelling === 'page');
  return verdict.text ? verdict : verdictOn(judged, model.witnesses.conventions, false);
}

function disputesIn({ text, words }: Verdict): Dispute[] {
  let [done, position] = [0, 0];
  const codePointsTo = (offset: number) => (position += countCodePoints(text.slice(done, (done = offset))));
  return words
    .filter(({ chance, ocr, transcription }) => chance < SURE && ocr !== transcription)
    .map(({ start, end, ocr, transcription, chance }) => ({
      start: codePointsTo(start),
      end: codePointsTo(end),
      ocr,
      transcription,
      confidence: chance,
    }));
}
