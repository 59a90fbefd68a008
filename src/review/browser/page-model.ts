import { type Book, BY_HAND, type PageData } from '../data.js';
import { asLineText } from '../decisions/format.js';
import { type AlignedPart, partsOf } from '../mend/differences.js';
import { moveWord } from '../mend/move-word.js';
import { rareCharacters } from '../mend/rare-characters.js';
import { bestFit, leftOver, type UnalignedText } from '../mend/unaligned.js';
import { joinWords, wordsOf } from '../mend/words.js';
import type { DecisionStore } from './decision-store.js';

export interface WordDifference extends AlignedPart {
  isTaken: boolean;
  /** This is the line's text with the other reading of this word. */
  switched: string;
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
  private compared: { line: number; parts: AlignedPart[]; taken: Map<string, Set<AlignedPart>> } | undefined;
  /** The unaligned text is cached with the decisions that it was worked out for. */
  private left: { state: string; pieces: UnalignedText[] } | undefined;

  constructor(
    readonly book: Book,
    readonly page: number,
    readonly data: PageData,
    private readonly store: DecisionStore,
  ) {}

  /** The book's rare characters come first, so that their keys are the same on every page. Typed ones follow. */
  get rare(): string[] {
    return [
      ...new Set([...this.book.rare, ...rareCharacters(this.store.edits()), ...(this.data.rare ?? [])]),
    ];
  }

  factsOf(line: number) {
    return this.book.pages[this.page].lines[line];
  }

  /** Gives undefined if the line is unmatched or rejected. */
  textOf(line: number): string | undefined {
    return (this.store.choiceAt({ page: this.page, line }) ?? this.data.lines[line]).text;
  }

  /** Gives lines their texts, as one action to undo. An empty text rejects its line. */
  decide(texts: Map<number, string>): void {
    const steps = [...texts].map(([line, given]) => {
      const { id, ocr, text: merged = ocr } = this.data.lines[line];
      const text = given.trim() ? asLineText(given) : undefined;
      const verdict = text === merged ? ('accept' as const) : ('edit' as const);
      return { page: this.page, line, id, choice: text ? { verdict, text } : { verdict: 'reject' as const } };
    });
    this.store.decide(steps);
  }

  differencesOf(line: number): WordDifference[] {
    const [ocr, text] = [this.data.lines[line].ocr, this.textOf(line)];
    if (!ocr || !text) return [];
    if (this.compared?.line !== line || !this.compared.taken.has(text)) {
      this.compared = { line, parts: partsOf(ocr, text), taken: new Map([[text, new Set()]]) };
    }
    const { parts, taken: takenIn } = this.compared;
    const taken = takenIn.get(text)!;
    const textWith = (some: Set<AlignedPart>) =>
      parts.map((part) => (some.has(part) ? part.ocr : part.text)).join('');
    return parts.flatMap((part) => {
      if (part.ocr === part.text) return [];
      const others = new Set(taken);
      if (!others.delete(part)) others.add(part);
      const switched = textWith(others).trim();
      takenIn.set(switched, others);
      return { ...part, isTaken: taken.has(part), switched };
    });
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
    return { word, texts: new Map([[line, side < 0 ? joinWords(word, own) : joinWords(own, word)]]) };
  }

  /** Gives what the merge left over and the text of rejected lines, less what lines have been given since. */
  unaligned(): UnalignedText[] {
    const { lines, unaligned = [] } = this.data;
    const given = lines.flatMap(({ source = BY_HAND }, line) => {
      const [{ verdict, reviewed }, text] = [this.factsOf(line), this.textOf(line)];
      return text && (verdict ?? reviewed) ? { line, text, isNew: source.startsWith(BY_HAND) } : [];
    });
    const rejected = lines.flatMap(({ text }, line) =>
      text && !this.textOf(line) ? { text, before: line } : [],
    );
    const state = JSON.stringify([given, rejected]);
    if (this.left?.state !== state)
      this.left = { state, pieces: leftOver([...unaligned, ...rejected], given) };
    return this.left.pieces;
  }

  /** Suggests the unaligned text that is most like a line's OCR, or else the piece that belongs in its place. */
  offerFor(line: number): string | undefined {
    const { ocr = '', text } = this.data.lines[line];
    const pieces = this.unaligned().filter((piece) => piece.text !== text);
    const texts = pieces.map(({ text }) => text);
    return bestFit(ocr, texts) ?? pieces.find(({ before }) => before === line)?.text;
  }
}
