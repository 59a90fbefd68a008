import { doubtingLosses } from '../lost-characters.js';
import { adaptToPage, chanceAsWritten } from '../spelling/index.js';
import { doubtOf, faithfulness } from '../splits/rate/confidence.js';
import type { Examined } from '../splits/rate/examine.js';
import { CUT_RISKS, type Risk, WORDING_RISKS } from '../splits/rate/risks.js';
import type { ReadLine, Span } from '../splits/types.js';
import type { Match, MatchOptions } from '../types.js';
import type { RunModel } from './model.js';

/** A text that is less likely than this to be the line's stretch is left out: wrong ground truth is worse than none. */
const LEAST_STRETCH = 0.55;
/** From here on a line is sure, and no doubt is named. */
const SURE = 0.9;
/** At most, where nothing on the page confirms the words, or they stand in another order. */
const CEILINGS = { unread: 0.7, reordered: 0.5 };

/** A match and the symbols of the transcript that it takes. Plain data. */
export interface Candidate {
  match: Match;
  spans: Span[];
  /** Each word of the text has its own confidence. Offsets count UTF-16 units of `match.text`. */
  words?: { start: number; end: number; confidence: number }[];
  /** It was given as the page's spelling, and is probably not. */
  spellingDiffers?: boolean;
}

/** A page has an entry for each of its lines, which is undefined if the line gets no text. */
export type Candidates = (Candidate | undefined)[];

interface Terms extends Pick<MatchOptions, 'spelling'> {
  model: RunModel;
  leastStretch?: number;
}

/** The match that an examined line gets, if it is credible. Its `score` is left to the caller. */
export function candidateOf(line: Examined | undefined, read: ReadLine, terms: Terms): Candidate | undefined {
  if (!line || line.stretch < (terms.leastStretch ?? LEAST_STRETCH)) return undefined;
  const { text, chances, spellingDiffers } = spelled(line, read, terms);
  const confidence = chances.reduce((product, { chance }) => product * chance, 1);
  const { doubt } = chances.reduce((least, one) => (one.chance < least.chance ? one : least));
  const match: Match = { pieces: line.pieces, text, score: 0, confidence };
  if (confidence < SURE) match.doubt = typeof doubt === 'string' ? doubt : doubtOf(doubt, line.evidence);
  return { match: doubtingLosses(match), spans: line.spans, spellingDiffers };
}

/** The text in the spelling asked for, and all that must hold for it to be right, each with the words or the risks of its failing. */
function spelled(line: Examined, read: ReadLine, { spelling, model }: Terms) {
  const { text, evidence } = line;
  const chances: { chance: number; doubt: string | readonly Risk[] }[] = [];
  const needs = (chance: number, doubt: string | readonly Risk[]) => chances.push({ chance, doubt });
  needs(line.stretch, CUT_RISKS);
  needs(line.hyphenChance, 'it is unclear whether the page has a hyphen');
  needs(evidence.unread ? CEILINGS.unread : 1, 'the line was not recognised');
  needs(evidence.reordered ? CEILINGS.reordered : 1, 'the text has these words in another order');
  if (spelling === 'edition') return { text, chances };

  needs(line.readingChance, 'the edition is unsure of the reading');
  const pair = { text, ocr: read.text || text, ocrConfidence: read.confidence };
  const faithful = faithfulness(line.suspicion, model.faultShare);
  if (spelling === 'page') {
    const adapted = adaptToPage(pair, model.spelling);
    needs(adapted.chance, 'the page may be spelled otherwise');
    needs(adapted.text === text ? faithful : 1, WORDING_RISKS);
    return { text: adapted.text || text, chances };
  }
  const asWritten = chanceAsWritten(pair, model.spelling);
  needs(faithful, WORDING_RISKS);
  needs(asWritten, "the text is not in the page's spelling");
  return { text, chances, spellingDiffers: asWritten < SURE };
}
