// The toolbar offers what can be done with the chosen line. Each tool has a key and a button.
import { isHyphen } from '../../text/letters.js';
import { readingsOf } from '../mend/recurring.js';
import { bestFit } from '../mend/unaligned.js';
import type { PageModel } from './page-model.js';
import { type Commands, keyButton } from './commands.js';
import { html } from './dom.js';
import type { Rival } from './stored-lines.js';

/** Only this many differing words get a digit key. */
const KEYED = 9;

export interface ToolbarActions {
  /** Gives the line a text, or rejects it if the text is empty, and goes on to the next line. */
  settle(text: string): void;
  /** Changes the texts of lines, and stays on the chosen one, since more may be wrong with it. */
  mend(texts: Map<number, string>, message: string): void;
  edit(text: string, cursor?: number): void;
  takeRival(rival: Rival): void;
  takeBack(): void;
  leaveUnmatched(lines: number[]): void;
}

type Tool = [key: string, shownKey: string, label: (Node | string)[], run: () => void];

export function toolbarFor(model: PageModel, line: number, actions: ToolbarActions) {
  const commands: Commands = {};
  const group = (name: string, label: string, tools: Tool[]) => {
    for (const [key, , , run] of tools) commands[key] = run;
    const buttons = tools.map(([key, shownKey, label]) => keyButton(key, shownKey, ...label));
    const heading = label && html('span', { class: 'label' }, label);
    return buttons.length > 0
      ? html('div', { class: 'tools', role: 'group', 'aria-label': name }, heading, ...buttons)
      : '';
  };
  const element = html(
    'div',
    { class: 'line-toolbar' },
    group('Decide', '', [...verdicts(model, line, actions), ...hyphen(model, line, actions)]),
    group('Conflict', 'other', rivals(model, line, actions)),
    group("Take the OCR's word", 'OCR', ocrWords(model, line, actions)),
    group("Take the transcription's word", 'source', transcribedWords(model, line, actions)),
    group('Unaligned text', 'unaligned', offer(model, line, actions)),
    group('Move a word', 'move', moves(model, line, actions)),
  );
  // The buttons for these commands stand in the rows of unaligned text.
  const { ocr = '' } = model.data.lines[line];
  model.unaligned().forEach(({ text }, at) => {
    commands[`unaligned ${at}`] = () => actions.edit(bestFit(ocr, [text]) ?? text);
  });
  return { element, commands };
}

const quoted = (text: string) => html('bdi', { class: 'text', lang: '', dir: 'auto' }, text);

function verdicts(model: PageModel, line: number, actions: ToolbarActions): Tool[] {
  const { ocr, text: merged } = model.data.lines[line];
  const text = model.textOf(line) ?? merged ?? ocr ?? '';
  const accept: Tool = [
    'a',
    'a',
    [text === (model.textOf(line) ?? merged) ? 'Accept' : 'Accept the OCR'],
    () => actions.settle(text),
  ];
  const unmatched = model.specks();
  const leaveAll: Tool = [
    'Shift+x',
    '⇧x',
    [`Leave ${unmatched.length} such lines of this page`],
    () => actions.leaveUnmatched(unmatched),
  ];
  // The cursor starts at the first disputed word, which is the likeliest to be wrong.
  const [disputed] = model.shown(line).words;
  const cursor = disputed && [...text].slice(0, disputed.start).join('').length;
  const takeBack: Tool = ['b', 'b', ['Take back'], () => actions.takeBack()];
  return [
    ...(text ? [accept] : []),
    ['x', 'x', [(merged ?? model.textOf(line)) ? 'Reject' : 'Leave unmatched'], () => actions.settle('')],
    ...(unmatched.length > 1 && unmatched.includes(line) ? [leaveAll] : []),
    ['e', 'e', ['Edit'], () => actions.edit(text, cursor)],
    ...(model.stateOf(line).choice ? [takeBack] : []),
  ];
}

function rivals(model: PageModel, line: number, actions: ToolbarActions): Tool[] {
  return (model.stateOf(line).rivals ?? []).map((rival, at) => {
    const { text } = rival.choice;
    const label = text === undefined ? ['Take the rejection'] : ['Take ', quoted(text)];
    return [at === 0 ? 't' : `rival ${at}`, at === 0 ? 't' : '', label, () => actions.takeRival(rival)];
  });
}

function ocrWords(model: PageModel, line: number, actions: ToolbarActions): Tool[] {
  const take = (text: string) => mendLine(actions, line, text);
  const { text: shown = '', words: disputed } = model.shown(line);
  const words = model.differencesOf(line).map(({ ocr, text, isTaken, switchWord }, at): Tool => {
    const [wanted, present] = (isTaken ? [text, ocr] : [ocr, text]).map(
      (word) => word.trim() || word.replace(/\s/g, '␣'),
    );
    const isDisputed = disputed.some(
      (word) => word.ocr.normalize() === ocr.normalize() && readingsOf(shown, word).merged === text,
    );
    const label = [
      isTaken ? 'back to ' : '',
      wanted ? html(isDisputed ? 'mark' : 'span', {}, quoted(wanted)) : 'without ',
      wanted ? '' : quoted(present),
    ];
    const key = String(at + 1);
    return [key, at < KEYED ? key : '', label, () => take(switchWord())];
  });
  const { ocr = '' } = model.data.lines[line];
  const isAllWanted = words.length > 0 && ocr !== model.textOf(line);
  const takeAll: Tool = ['o', 'o', ['all'], () => take(ocr)];
  return [...words, ...(isAllWanted ? [takeAll] : [])];
}

/** Where the merge has left the transcription's wording, the line does not show it, although it may be the right one. */
function transcribedWords(model: PageModel, line: number, actions: ToolbarActions): Tool[] {
  const { text = '', words } = model.shown(line);
  return words
    .filter((word) => word.transcription && readingsOf(text, word).merged !== word.transcription)
    .map(({ start, end, transcription }, at): Tool => {
      const mended = [...text].toSpliced(start, end - start, transcription).join('');
      const key = at === 0 ? 'w' : `transcription ${at}`;
      return [key, at === 0 ? key : '', [quoted(transcription)], () => mendLine(actions, line, mended)];
    });
}

/** Old prints break words with and without a hyphen, and the OCR often reads one as a speck. */
function hyphen(model: PageModel, line: number, actions: ToolbarActions): Tool[] {
  const text = model.textOf(line) ?? '';
  if (text.length > 1 && isHyphen(text.at(-1)))
    return [['h', 'h', ['Drop hyphen'], () => mendLine(actions, line, text.slice(0, -1))]];
  if (!/\p{LC}\p{M}*$/u.test(text)) return [];
  return [['h', 'h', ['Add hyphen'], () => mendLine(actions, line, text + model.usualHyphen())]];
}

function mendLine(actions: ToolbarActions, line: number, text: string): void {
  actions.mend(new Map([[line, text]]), `Now: ${text}`);
}

function offer(model: PageModel, line: number, actions: ToolbarActions): Tool[] {
  const text = model.textOf(line) ? undefined : model.offerFor(line);
  return text ? [['g', 'g', ['Give it ', quoted(text)], () => mendLine(actions, line, text)]] : [];
}

/** An arrow moves the cut at the line's end, and with Shift the one at its start. */
function moves(model: PageModel, line: number, actions: ToolbarActions): Tool[] {
  const rightToLeft = model.isRightToLeft(line);
  return ([-1, 1] as const).flatMap((side) =>
    (['Left', 'Right'] as const).flatMap((arrow): Tool[] => {
      const isGiven = (arrow === 'Left') === (side > 0 !== rightToLeft);
      const move = model.moveAt(line, side, isGiven);
      if (!move) return [];
      const way = ` ${isGiven ? 'to' : 'from'} ${move.neighbour === undefined ? 'unaligned' : move.neighbour + 1}`;
      const [key, shown] = side < 0 ? ['Shift+', '⇧'] : ['', ''];
      const run = () => actions.mend(move.texts, `Moved ${move.word}${way.replace(/\d/, 'line $&')}`);
      return [[`${key}Arrow${arrow}`, shown + (arrow === 'Left' ? '←' : '→'), [quoted(move.word), way], run]];
    }),
  );
}
