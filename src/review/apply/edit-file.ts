import { InputError, type Warn } from '../../base/errors.js';
import { openEditor } from '../../formats/open-editor.js';
import { allLines, parseLines } from '../../formats/read-lines.js';
import type { EditOptions, Insertion, Line, Page } from '../../formats/types.js';
import { BY_HAND } from '../data.js';
import { checkedSpelling, type Decision } from '../decisions/format.js';
import { keysOf } from '../decisions/keys.js';
import { confidenceAfter, openDisputes } from '../decisions/unchecked.js';

/** The decisions for one file are keyed by the index of their line among all its lines. */
export type FileChoices = Map<number, Decision>;

/** Parses a merged file and puts the decisions into its document. */
export function editFile(bytes: Uint8Array, choices: FileChoices, options: EditOptions, warn: Warn) {
  const editor = openEditor(bytes, { ...options, warn });
  const pages = choices.size > 0 ? parseLines(bytes).pages : [];
  const lines = pages.flatMap(describeLines);
  const editable = counterparts(allLines({ pages }), allLines(editor));
  const insertions = new Map<Line, Insertion | undefined>();
  for (const [at, decision] of choices) {
    if (lines[at]?.key !== decision.lineKey) throw new InputError('has changed during the run');
    const line = editable[at];
    if (!line)
      throw new InputError(`line ${decision.number} is a region's text, and only a line can take a decision`);
    insertions.set(line, insertionFor(line, decision, lines[at].isOfEdition));
  }
  editor.insert(insertions);
  return { document: editor.document, format: editor.format };
}

function describeLines(page: Page) {
  const isOfEdition = page.lines.some(({ inserted }) => inserted?.spelling === 'edition');
  return keysOf(page).lines.map(({ key }) => ({ key, isOfEdition }));
}

/** Pairs the reader's lines with the editor's. The reader also gives text outside any line, and ids may repeat. */
function counterparts(read: Line[], editable: Line[]): (Line | undefined)[] {
  const labelOf = ({ id, text }: Line) => `${id}\n${text}`;
  const waiting = new Map<string, Line[]>(editable.map((line) => [labelOf(line), []]));
  for (const line of editable) waiting.get(labelOf(line))!.push(line);
  return read.map((line) => waiting.get(labelOf(line))?.shift());
}

/** The merge gives no reason for doubt from this confidence on. */
const SURE = 0.9;

function insertionFor(
  { id, inserted }: Line,
  decision: Decision,
  isOfEdition: boolean,
): Insertion | undefined {
  const { text, verdict } = decision;
  if (text === undefined) return undefined;
  const origin: Insertion = inserted ?? {
    text: '',
    source: `${BY_HAND}/${id.replace(/\s/g, '_')}`,
    // On a page with an edition's text, what is typed into an unmatched line is most likely the edition's too.
    spelling: isOfEdition && verdict !== 'accept' ? 'edition' : undefined,
  };
  if (verdict === 'change') {
    const confidence = confidenceAfter(origin, decision);
    const disputes = [...openDisputes(origin, decision).values()];
    const doubt = confidence < SURE ? origin.doubt : undefined;
    return { ...origin, text, confidence, reviewed: undefined, doubt, disputes: disputes[0] && disputes };
  }
  const spelling = checkedSpelling(origin.spelling);
  return { ...origin, text, confidence: 1, reviewed: true, doubt: undefined, disputes: undefined, spelling };
}
