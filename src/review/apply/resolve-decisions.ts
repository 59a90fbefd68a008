import { FileError } from '../../base/errors.js';
import { type Decision, nameOf } from '../decisions/format.js';
import { type KeyedPage, locate } from '../decisions/locate.js';

export interface DecisionFile {
  file: string;
  decisions: Decision[];
}

export interface KnownLine {
  key: string;
  /** This is the line's text if a person has reviewed it, and `false` if it has any other insertion. */
  reviewedText?: string | false;
}

export interface KnownPage extends KeyedPage {
  lines: KnownLine[];
}

type DecisionInFile = Decision & { file: string };

export interface ResolvedDecisions {
  choices: Map<KnownLine, Decision>;
  /** This counts the decisions that an earlier run has applied already. */
  done: number;
  /** Each refusal names decisions that are not applied, and says why. */
  refusals: string[];
}

/** Finds each decision's line. Throws if a file is for other pages. */
export function resolveDecisions(files: DecisionFile[], pages: KnownPage[]): ResolvedDecisions {
  const made = new Map<KnownLine, DecisionInFile[]>();
  const refusals: string[] = [];
  let done = 0;
  for (const { file, decisions } of files) {
    const unknownPages = new Map<string, number>();
    let isForThese = decisions.length === 0;
    for (const decision of decisions) {
      const { page, line, problem } = locate(decision, pages);
      isForThese ||= line !== undefined || page?.key === decision.pageKey;
      if (line !== undefined) {
        const known = page.lines[line];
        made.set(known, [...(made.get(known) ?? []), { ...decision, file }]);
      } else if (!page) unknownPages.set(decision.page, (unknownPages.get(decision.page) ?? 0) + 1);
      else if (isApplied(decision, page)) done++;
      else refusals.push(`${file}: ${nameOf(decision)} ${problem}; not applied`);
    }
    if (!isForThese) {
      const misfit = `no decision fits, from ${nameOf(decisions[0])} on`;
      throw new FileError(file, `is for other pages, or they have changed: ${misfit}`);
    }
    for (const [name, count] of unknownPages) {
      refusals.push(`${file}: page ${name} is not among those given; not applied: ${count} of its lines`);
    }
  }

  const choices = new Map<KnownLine, Decision>();
  for (const [line, decisions] of made) {
    const [first] = decisions;
    if (decisions.every(({ text }) => text === first.text)) choices.set(line, first);
    else
      refusals.push(
        `conflict on ${nameOf(first)}: ${decisions.map(wordingOf).join(', but ')}; left as it is`,
      );
  }
  return { choices, done, refusals };
}

function isApplied({ pageKey, number, text }: Decision, { key, lines }: KnownPage): boolean {
  // hOCR keeps only single blanks.
  const plain = (each: KnownLine['reviewedText']) => each && each.replace(/[\s\u0085]+/g, ' ');
  return key === pageKey && number <= lines.length && plain(lines[number - 1].reviewedText) === plain(text);
}

function wordingOf({ file, text }: DecisionInFile): string {
  return `${file} ${text === undefined ? 'rejects it' : `has "${text}"`}`;
}
