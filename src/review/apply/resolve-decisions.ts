import { FileError } from '../../base/errors.js';
import { type Decision, isChecked, nameOf } from '../decisions/format.js';
import { type KeyedPage, locate } from '../decisions/locate.js';
import { groupByMoves, reachable } from '../decisions/moves.js';

export interface DecisionFile {
  file: string;
  decisions: Decision[];
}

export interface KnownLine {
  key: string;
  /** This is the inserted text. */
  text?: string;
  /** This is the line's text if a person has reviewed it, and `false` if it has any other insertion. */
  reviewedText?: string | false;
}

export interface KnownPage extends KeyedPage {
  lines: KnownLine[];
}

type DecisionInFile = Decision & { file: string; known?: KnownLine; isDone?: boolean };

export interface ResolvedDecisions {
  choices: Map<KnownLine, Decision>;
  /** This counts the decisions that an earlier run has applied already. */
  done: number;
  /** Each refusal names decisions that are not applied, and says why. */
  refusals: string[];
}

/** Finds each decision's line. Throws if a file is for other pages. */
export function resolveDecisions(files: DecisionFile[], pages: KnownPage[]): ResolvedDecisions {
  const refusals: string[] = [];
  const located = files.map((file) => locateAll(file, pages, refusals));
  const made = new Map<KnownLine, DecisionInFile[]>();
  for (const decision of located.flat()) {
    if (decision.known) made.set(decision.known, [...(made.get(decision.known) ?? []), decision]);
  }
  const conflicts = new Set<KnownLine>();
  for (const [line, decisions] of made) {
    const [first] = decisions;
    if (decisions.every(({ text }) => text === first.text)) continue;
    conflicts.add(line);
    refusals.push(`conflict on ${nameOf(first)}: ${decisions.map(wordingOf).join(', but ')}; left as it is`);
  }

  const refused = withBrokenMoves(conflicts, located);
  const choices = new Map<KnownLine, Decision>();
  for (const [line, decisions] of made) {
    const [first] = decisions;
    if (!refused.has(line))
      choices.set(line, decisions.find(({ verdict }) => isChecked(verdict)) ?? allSettled(decisions));
    else if (!conflicts.has(line))
      refusals.push(
        `${first.file}: ${nameOf(first)} shares a moved word with a line that is left as it is; not applied`,
      );
  }
  return { choices, done: located.flat().filter(({ isDone }) => isDone).length, refusals };
}

function locateAll(
  { file, decisions }: DecisionFile,
  pages: KnownPage[],
  refusals: string[],
): DecisionInFile[] {
  const unknownPages = new Map<string, number>();
  let isForThese = decisions.length === 0;
  const located = decisions.map((decision) => {
    const { page, line, problem } = locate(decision, pages);
    isForThese ||= line !== undefined || page?.key === decision.pageKey;
    if (line !== undefined) return { ...decision, file, known: page.lines[line] };
    const isDone = page && isApplied(decision, page);
    if (!page) unknownPages.set(decision.page, (unknownPages.get(decision.page) ?? 0) + 1);
    else if (!isDone) refusals.push(`${file}: ${nameOf(decision)} ${problem}; not applied`);
    return { ...decision, file, isDone };
  });
  if (!isForThese) {
    const misfit = `no decision fits, from ${nameOf(decisions[0])} on`;
    throw new FileError(file, `is for other pages, or they have changed: ${misfit}`);
  }
  for (const [name, count] of unknownPages) {
    refusals.push(`${file}: page ${name} is not among those given; not applied: ${count} of its lines`);
  }
  return located;
}

/** Adds to the lines in conflict all lines of each move that cannot be applied whole. */
function withBrokenMoves(conflicts: Set<KnownLine>, files: DecisionInFile[][]): Set<KnownLine> {
  const broken = [...conflicts];
  const partners = new Map<KnownLine, KnownLine[]>();
  for (const { members, isWhole } of files.flatMap(groupByMoves)) {
    if (!members.some(({ movedWith }) => movedWith)) continue;
    const lines = members.flatMap(({ known }) => known ?? []);
    if (!isWhole || members.some(({ known, isDone }) => !known && !isDone)) broken.push(...lines);
    for (const line of lines) partners.set(line, [...(partners.get(line) ?? []), ...lines]);
  }
  return reachable(broken, (line) => partners.get(line) ?? []);
}

/** Changes that agree on the text may each have settled other disputes. */
function allSettled(changes: Decision[]): Decision {
  return { ...changes[0], settled: changes.flatMap(({ settled = [] }) => settled) };
}

function isApplied({ pageKey, number, verdict, text }: Decision, { key, lines }: KnownPage): boolean {
  // hOCR keeps only single blanks.
  const plain = (each: KnownLine['reviewedText']) => each && each.replace(/[\s\u0085]+/g, ' ');
  const line = lines.at(number - 1);
  if (key !== pageKey || !line) return false;
  return plain(isChecked(verdict) ? line.reviewedText : line.text) === plain(text);
}

function wordingOf({ file, text }: DecisionInFile): string {
  return `${file} ${text === undefined ? 'rejects it' : `has "${text}"`}`;
}
