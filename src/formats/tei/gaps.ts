import { names } from '../running/walk.js';
import type { XmlElement } from '../xml/element.js';
import { BREAKS, isBlock, isUnprinted } from './vocabulary.js';

const TOKENS = names('w pc');
/** Each child of these elements is another reading of the same place. */
const ALTERNATIVES = names('choice app rdgGrp subst');
const ASIDES = names('note rt');
/** These elements stand for something on the page, even if they are empty. */
const SIGNS = names('g gap space formula graphic math');
const FIRST_BLANKS = /^[ \t\r\n]*/;

interface Tag {
  element: XmlElement;
  opens: boolean;
  depth: number;
}

/** A Place is a text of the tree, with its share of a gap's blanks. */
interface Place {
  element: XmlElement;
  side: 'text' | 'tail';
  blanks: string;
}

/** A Gap is all that stands between two signs of the text, if that includes a tag. */
export interface Gap {
  left: string;
  right: string;
  tags: Tag[];
  blanks: string;
  places: Place[];
  /** These tokens hold the signs on the left and right. They are the same for a gap inside a token. */
  leftToken?: XmlElement;
  rightToken?: XmlElement;
}

/** Lists the gaps inside lines, in the likeliest reading and in each other one. */
export function gapsIn(root: XmlElement): Gap[] {
  const gaps: Gap[] = [];
  let open: Gap | undefined;

  function read(element: XmlElement, side: Place['side'], token?: XmlElement): void {
    const text = element[side];
    const [blanks] = FIRST_BLANKS.exec(text)!;
    if (open) {
      open.places.push({ element, side, blanks });
      open.blanks += blanks;
    }
    if (blanks === text) return;
    if (open && open.tags.length > 0) {
      open.right = String.fromCodePoint(text.codePointAt(blanks.length)!);
      open.rightToken = token;
      gaps.push(open);
    }
    const end = endOfSigns(text);
    const left = [...text.slice(Math.max(0, end - 2), end)].at(-1)!;
    const place = { element, side, blanks: text.slice(end) };
    open = {
      left,
      right: '',
      blanks: place.blanks,
      places: [place],
      tags: [],
      leftToken: token,
      rightToken: undefined,
    };
  }

  function visitApart(element: XmlElement, depth: number): void {
    const outer = open;
    open = undefined;
    visit(element, depth);
    open = outer;
  }

  function visit(element: XmlElement, depth: number, outerToken?: XmlElement): void {
    const { localName: name, children } = element;
    const token = outerToken ?? (TOKENS.has(name) ? element : undefined);
    const interrupts = BREAKS.has(name) || SIGNS.has(name) || isBlock(element);
    if (interrupts) open = undefined;
    open?.tags.push({ element, opens: true, depth });
    if (ALTERNATIVES.has(name)) {
      children.forEach((child, at) =>
        at === 0 ? visit(child, depth + 1, token) : visitApart(child, depth + 1),
      );
    } else {
      read(element, 'text', token);
      for (const child of children) {
        if (ASIDES.has(child.localName) || isUnprinted(child)) {
          open?.tags.push({ element: child, opens: false, depth: depth + 1 });
          visitApart(child, depth + 1);
        } else visit(child, depth + 1, token);
        read(child, 'tail', token);
      }
    }
    if (interrupts) open = undefined;
    open?.tags.push({ element, opens: false, depth });
  }
  visit(root, 0);
  return gaps;
}

function endOfSigns(text: string): number {
  let end = text.length;
  while (end > 0 && ' \t\r\n'.includes(text[end - 1])) end--;
  return end;
}

/** Removes a gap's blanks from the tree. */
export function closeGap({ places }: Gap): void {
  places.forEach(({ element, side }, at) => {
    const text = element[side];
    element[side] = at === 0 ? text.slice(0, endOfSigns(text)) : text.replace(FIRST_BLANKS, '');
  });
}

export const outermostTag = ({ tags }: Gap): Tag =>
  tags.reduce((best, tag) => (tag.depth < best.depth ? tag : best));
