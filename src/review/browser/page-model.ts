import { isRightToLeft } from '../../formats/words/direction.js';
import { isHyphen } from '../../text/letters.js';
import { type Book, BY_HAND, type PageData } from '../data.js';
import { asLineText, type LineChoice } from '../decisions/format.js';
import { openDisputes } from '../decisions/unchecked.js';
import { type AlignedPart, partsOf } from '../mend/differences.js';
import { joinAcrossBreak, moveWord } from '../mend/move-word.js';
import { bestFit, leftOver, likenessTo, type UnalignedText } from '../mend/unaligned.js';
import { wordsOf } from '../mend/words.js';
import type { DecisionStore } from './decision-store.js';
import type { ShownLine } from './line-row.js';
import type { LineState } from './stored-lines.js';

/** A text that is this many times as long as the page's longest line is no single line. */
const LONGER_THAN_ANY = 1.25;

export interface WordDifference extends AlignedPart {
  isTaken: boolean;
  /** Gives the line's text with the other reading of this word, and keeps the words' numbers for that text. */
  switchWord(): string;
}

/** A move takes one word across the break between two lines. */
export interface Move {
  word: string;
  /** There is no neighbour if the word comes from unaligned text. */
  neighbour?: number;
  texts: Map<number, string>;
}

/** Holds the texts of one page as the decisions leave them, and works out the edits on offer. It draws nothing. */
export class PageModel {
  /** The parts of the last compared line are kept, so that its words keep their numbers while they are switched. */
  private compared: { line: number; text: string; parts: AlignedPart[]; taken: Set<AlignedPart> } | undefined;
  /** The unaligned text is cached with the decisions that it was worked out for. */
  private left: { state: string; pieces: UnalignedText[] } | undefined;

  constructor(
    readonly book: Book,
    readonly page: number,
    readonly data: PageData,
    readonly store: DecisionStore,
  ) {}

  factsOf(line: number) {
    return this.book.pages[this.page].lines[line];
  }

  stateOf(line: number): LineState {
    return this.store.stateAt({ page: this.page, line });
  }

  /** Gives undefined if the line is unmatched or rejected. */
  textOf(line: number): string | undefined {
    return (this.stateOf(line).choice ?? this.data.lines[line]).text;
  }

  shown(line: number): ShownLine {
    const [{ choice, rivals = [] }, { disputed }] = [this.stateOf(line), this.factsOf(line)];
    const isOpen = disputed && (!choice || choice.verdict === 'change');
    return {
      text: this.textOf(line),
      words: isOpen ? [...openDisputes(disputed, choice).values()] : [],
      rivals,
    };
  }

  /** A line that has been given a text runs as that text does. */
  isRightToLeft(line: number): boolean {
    return isRightToLeft(this.stateOf(line).choice?.text ?? '') ?? Boolean(this.data.lines[line].rightToLeft);
  }

  /** Gives a line its text for good, which settles its conflicts. An empty text rejects the line. */
  settle(line: number, text: string, seen?: LineState): void {
    this.store.decide([{ page: this.page, line, choice: this.choiceOf(line, text), seen }], {
      settlesConflicts: true,
    });
  }

  /** Gives the chosen line a text, and its neighbour in a move too. The neighbour is changed, but not checked. */
  mend(chosen: number, texts: Map<number, string>): void {
    const steps = [...texts].map(([line, text]) => {
      const choice = this.choiceOf(line, text);
      if (line !== chosen && choice.text) {
        Object.assign(choice, { verdict: 'change', settled: this.stateOf(line).choice?.settled });
      }
      const movedWith = [...texts.keys()].flatMap((other) => (other === line ? [] : this.factsOf(other).key));
      return { page: this.page, line, choice: { ...choice, movedWith } };
    });
    this.store.decide(steps);
  }

  /** Lists the undecided unmatched lines that resemble no unaligned text. Most are specks that the OCR took for text. */
  specks(): number[] {
    const isLikeText = likenessTo(this.unaligned().map(({ text }) => text));
    return this.data.lines.flatMap(({ text, ocr = '', findings }, line) => {
      const { choice, rivals } = this.stateOf(line);
      return text === undefined && !findings && !choice && !rivals && !isLikeText(ocr) ? line : [];
    });
  }

  /** Gives the sign with which the page's texts most often end a broken word. */
  usualHyphen(): string {
    const ends = this.data.lines.map(({ text }) => text?.at(-1) ?? '').filter(isHyphen);
    const countOf = (sign: string) => ends.filter((end) => end === sign).length;
    return [...new Set(ends)].sort((a, b) => countOf(b) - countOf(a))[0] ?? '-';
  }

  leaveUnmatched(lines: number[]): void {
    this.store.decide(lines.map((line) => ({ page: this.page, line, choice: { verdict: 'reject' } })));
  }

  private choiceOf(line: number, given: string): LineChoice {
    const { ocr, text: merged = ocr } = this.data.lines[line];
    const text = given.trim() && asLineText(given);
    return text ? { verdict: text === merged ? 'accept' : 'edit', text } : { verdict: 'reject' };
  }

  differencesOf(line: number): WordDifference[] {
    const [ocr, text] = [this.data.lines[line].ocr, this.textOf(line)];
    if (!ocr || !text) return [];
    if (this.compared?.line !== line || this.compared.text !== text) {
      this.compared = { line, text, parts: partsOf(ocr, text), taken: new Set() };
    }
    const { parts, taken } = this.compared;
    const switchWord = (part: AlignedPart) => {
      const others = new Set(taken);
      if (!others.delete(part)) others.add(part);
      const switched = parts
        .map((each) => (others.has(each) ? each.ocr : each.text))
        .join('')
        .trim();
      this.compared = { line, text: switched, parts, taken: others };
      return switched;
    };
    return parts
      .filter((part) => part.ocr !== part.text)
      .map((part) => ({ ...part, isTaken: taken.has(part), switchWord: () => switchWord(part) }));
  }

  /** Works out the move that gives a word to the line before (-1) or after (1), or takes one from it. */
  moveAt(line: number, side: 1 | -1, isGiven: boolean): Move | undefined {
    const { lines } = this.data;
    const fromUnaligned = !isGiven && this.moveFromUnaligned(line, side);
    if (fromUnaligned) return fromUnaligned;
    // Page numbers and marginal notes stand between the lines of a text.
    const isPassedOver = (other: number) =>
      isGiven ? this.factsOf(other).verdict === 'reject' : !this.textOf(other);
    let neighbour = line + side;
    while (neighbour in lines && isPassedOver(neighbour)) neighbour += side;
    if (!(neighbour in lines)) return undefined;

    const [giver, taker] = isGiven ? [line, neighbour] : [neighbour, line];
    const word = wordsOf(this.textOf(giver) ?? '').at(giver < taker ? -1 : 0)?.text;
    if (!word) return undefined;
    const [upper = '', lower = ''] = [Math.min(giver, taker), Math.max(giver, taker)].map((at) =>
      this.textOf(at),
    );
    const moved = moveWord(upper, lower, giver < taker ? 'down' : 'up', lines[taker].ocr ?? '');
    if (side < 0) moved.reverse();
    return { word, neighbour, texts: new Map([[line, moved[0]]]).set(neighbour, moved[1]) };
  }

  /** Unaligned text next to a line stands between it and its neighbour, so a word is taken from there first. */
  private moveFromUnaligned(line: number, side: 1 | -1): Move | undefined {
    const own = this.textOf(line);
    const beside = this.unaligned().filter(({ before }) => before === (side < 0 ? line : line + 1));
    const end = side < 0 ? -1 : 0;
    const word = wordsOf(beside.at(end)?.text ?? '').at(end)?.text;
    if (!own || !word) return undefined;
    const [before, after] = side < 0 ? [word, own] : [own, word];
    return {
      word,
      texts: new Map([[line, joinAcrossBreak(before, after, this.data.lines[line].ocr ?? '')]]),
    };
  }

  /** Gives what the merge left over and the text of rejected lines, less what lines have been given since. */
  unaligned(): UnalignedText[] {
    const { lines, unaligned = [] } = this.data;
    const given = lines.flatMap(({ source = BY_HAND, text: merged }, line) => {
      const [{ verdict, reviewed }, text] = [this.factsOf(line), this.textOf(line)];
      return text && (verdict ?? reviewed) ? { line, text, merged, isNew: source.startsWith(BY_HAND) } : [];
    });
    const rejected = lines.flatMap(({ text }, line) =>
      text && !this.textOf(line) ? { text, before: line } : [],
    );
    const state = JSON.stringify([given, rejected]);
    if (this.left?.state !== state)
      this.left = { state, pieces: leftOver([...unaligned, ...rejected], given) };
    return this.left.pieces;
  }

  /** Suggests the unaligned text that is most like a line's OCR, or else a piece in its place that a line can hold. */
  offerFor(line: number): string | undefined {
    const { ocr = '', text } = this.data.lines[line];
    const pieces = this.unaligned().filter((piece) => piece.text !== text);
    const texts = pieces.map(({ text }) => text);
    const longest = this.data.lines.reduce(
      (most, each) => Math.max(most, (each.text ?? each.ocr ?? '').length),
      0,
    );
    const isInPlace = ({ before, text }: UnalignedText) =>
      before === line && text.length <= LONGER_THAN_ANY * longest;
    return bestFit(ocr, texts) ?? pieces.find(isInPlace)?.text;
  }
}
