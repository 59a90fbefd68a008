// A transcription may be that of many pages. This module tells which of its unaligned text is this page's own.
import type { Piece } from '../../align/types.js';
import type { Transcription } from '../transcription.js';
import { type Gap, gapsBetween, textIn } from '../unaligned.js';

export interface OwnGap extends Gap {
  text: string;
}

/** A page of a model's answer is this page's if each has this share of the other's text. */
const SAME_PAGE = { ofLines: 0.9, ofItems: 0.5 };
/** Text before and after the page's is the rest of a longer work if it has this share of the page's length. */
const LONGER_WORK = 0.5;
/** In a longer work, a gap of more characters lies between two passages, such as the text and its endnotes. */
const LONGEST_INSIDE = 1000;
/** A model that is caught in a loop writes few different phrases. Single words would not tell it from a register. */
const LOOP = { words: 50, phrase: 8, different: 0.15 };

const lengthOf = (pieces: Piece[]) => pieces.reduce((sum, { start, end }) => sum + end - start, 0);

export function ownGaps(pieces: Piece[][], transcription: Transcription, pageLength: number): OwnGap[] {
  const { texts, isBook, found } = transcription;
  const marked = markedPage(pieces.flat(), transcription);
  const gaps = gapsBetween(pieces, texts, marked?.first, marked?.end)
    .map(({ from, to, last, next }) => ({ from, to, last, next, text: textIn({ from, to }, texts) }))
    .filter(({ text }) => text);
  if (marked) return gaps;
  const isOuter = ({ last, next }: Gap) => last === undefined || next === undefined;
  const outside = gaps.filter(isOuter).reduce((sum, { text }) => sum + text.length, 0);
  if (!isBook && outside <= LONGER_WORK * pageLength) return gaps;
  // A search joins the passages of different works, so the text between two of them is no gap.
  const isInOneWork = ({ from, to }: Gap) => found?.origins[from[0]].source === found?.origins[to[0]].source;
  return gaps.filter((gap) =>
    isOuter(gap) || gap.text.length > LONGEST_INSIDE
      ? gap.last !== undefined && isLoop(gap.text)
      : isInOneWork(gap),
  );
}

/** Finds the items of the page that the lines have, in an answer that marks several pages. */
function markedPage(pieces: Piece[], { pageStarts = [], isOfModel, texts }: Transcription) {
  if (!isOfModel || pageStarts.length < 2 || pieces.length === 0) return undefined;
  const middle = pieces.map(({ index }) => index).sort((a, b) => a - b)[pieces.length >> 1];
  const page = pageStarts.findLastIndex((start) => start <= middle);
  if (page < 0) return undefined;
  const [first, end = texts.length] = pageStarts.slice(page, page + 2);
  const taken = lengthOf(pieces.filter(({ index }) => index >= first && index < end));
  const given = texts.slice(first, end).reduce((sum, { length }) => sum + length, 0);
  const isSame = taken >= SAME_PAGE.ofLines * lengthOf(pieces) && taken >= SAME_PAGE.ofItems * given;
  return isSame ? { first, end } : undefined;
}

function isLoop(text: string): boolean {
  const words = text.split(' ');
  const phrases = words.slice(LOOP.phrase).map((_, at) => words.slice(at, at + LOOP.phrase).join(' '));
  return words.length >= LOOP.words && new Set(phrases).size < LOOP.different * words.length;
}
