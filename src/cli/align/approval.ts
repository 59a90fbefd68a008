import fs from 'node:fs';
import { isatty } from 'node:tty';
import type { Proposal } from '../../align/types.js';
import { errorCode, InputError, UsageError } from '../../base/errors.js';
import { printable } from '../../base/printable.js';
import { STANDARD_INPUT } from '../../base/read-file.js';
import { type DiffRun, diffText } from '../../text/diff.js';
import { formatScore } from '../../text/similarity.js';
import { type List, readsStandardInput, type ListSource } from '../../inputs/read-list.js';
import { isWholeItem } from './output.js';

const YES = /^(|y|yes|t|true|on|1)$/i;
const NO = /^(n|no|f|false|off|0)$/i;
const RETRY_MS = 20;

type Marks = Record<DiffRun['kind'], [before: string, after: string]>;
/** The colours are in reverse video, so that a differing space shows too. */
const COLOURS: Marks = {
  same: ['', ''],
  removed: ['\x1b[7;31m', '\x1b[0m'],
  added: ['\x1b[7;32m', '\x1b[0m'],
};
const BRACKETS: Marks = { same: ['', ''], removed: ['[-', '-]'], added: ['{+', '+}'] };

/** Gives an `approve` hook that shows each proposal on standard error and reads the answer. */
export function askUser(list1: List, list2: List, sources: ListSource[]): (proposal: Proposal) => boolean {
  const input = sources.some(readsStandardInput) ? openTerminal() : STANDARD_INPUT;
  const { stderr } = process;
  const marks = stderr.isTTY && stderr.hasColors() ? COLOURS : BRACKETS;
  return (proposal) => {
    stderr.write(heading(proposal, list2) + showDiff(list1.texts[proposal.line], proposal.text, marks));
    for (;;) {
      stderr.write('Accept [Y/n]? ');
      const answer = readLine(input)?.trim();
      // A terminal echoes the line break by itself.
      if (answer === undefined || !isatty(input)) stderr.write('\n');
      if (answer === undefined) throw new InputError('the answers ended before all proposals were decided');
      if (YES.test(answer) || NO.test(answer)) return YES.test(answer);
      stderr.write('Please answer y or n.\n');
    }
  };
}

function heading({ line, pieces, score }: Proposal, list2: List): string {
  const slices = pieces.map(({ index, start, end }) => `${index}[${start}:${end}]`);
  return `${line} -> ${isWholeItem(pieces, list2) ? pieces[0].index : slices.join(' ')} (${formatScore(score)})\n`;
}

function showDiff(before: string, after: string, marks: Marks): string {
  const runs = diffText(before, after);
  const without = (hidden: DiffRun['kind']) =>
    runs.map(({ kind, text }) => (kind === hidden ? '' : marks[kind].join(printable(text)))).join('');
  return `- ${without('added')}\n+ ${without('removed')}\n`;
}

function openTerminal(): number {
  try {
    return fs.openSync(process.platform === 'win32' ? '\\\\.\\CONIN$' : '/dev/tty', 'r');
  } catch {
    throw new UsageError('--interactive needs a terminal when a list comes from standard input');
  }
}

/** Reads a line and blocks meanwhile, since `match` is synchronous. Gives undefined at the end of the input. */
function readLine(input: number): string | undefined {
  const byte = Buffer.alloc(1);
  let line = '';
  while (readWaiting(input, byte) > 0) {
    if (byte[0] === 0x0a) return line;
    line += byte.toString('latin1');
  }
  return line || undefined;
}

/** Another program may have left the input in non-blocking mode. */
function readWaiting(input: number, buffer: Buffer): number {
  for (;;) {
    try {
      return fs.readSync(input, buffer);
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
}
