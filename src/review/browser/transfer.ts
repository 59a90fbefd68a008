// Decisions leave and enter the page as one file.
import { rethrowInternal } from '../../base/errors.js';
import type { Book } from '../data.js';
import { type Decision, formatDecisions, nameOf, readDecisions } from '../decisions/format.js';
import { locate } from '../decisions/locate.js';
import { html } from './dom.js';
import { counted } from './labels.js';
import type { DecisionStore, Step } from './decision-store.js';

const MOST_NAMED = 10;
/** The browser gets this long to save the file before its address is revoked. */
const DOWNLOAD_MS = 60_000;

/** Saves all decisions as a download, and gives the message for the status line. */
export function download({ title }: Book, store: DecisionStore): string {
  const decisions = store.save();
  const href = URL.createObjectURL(new Blob([formatDecisions(decisions)], { type: 'application/json' }));
  const name = `${title}.decisions.json`;
  html('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
  return `${counted(decisions.length, 'decision')} saved as ${name}`;
}

/** Loads a file of decisions. Gives the message for the status line, and warnings that stay until they are closed. */
export async function load(file: File, { pages }: Book, store: DecisionStore) {
  let decisions: Decision[];
  try {
    decisions = readDecisions(new Uint8Array(await file.arrayBuffer()));
  } catch (error) {
    if (!(error instanceof DOMException)) rethrowInternal(error);
    return { status: 'Nothing loaded', warnings: [`${file.name}: ${(error as Error).message}`] };
  }
  const steps: Step[] = [];
  const [misfits, replaced]: Decision[][] = [[], []];
  for (const decision of decisions) {
    const { page, line } = locate(decision, pages);
    if (line === undefined) {
      misfits.push(decision);
      continue;
    }
    const { verdict, text } = decision;
    const step = { page: pages.indexOf(page), line, id: decision.line, choice: { verdict, text } };
    const earlier = store.choiceAt(step);
    if (earlier && earlier.text !== text) replaced.push(decision);
    steps.push(step);
  }
  if (steps.length > 0) store.decide(steps, true);
  const warnings = [
    ...listed(misfits, 'Left out, since the line is not in this report or has changed'),
    ...listed(replaced, 'In the place of another decision, which u brings back'),
  ];
  const status = `${counted(steps.length, 'decision')} loaded`;
  return { status, warnings: warnings.map((warning) => `${file.name}: ${warning}`) };
}

function listed(decisions: Decision[], finding: string): string[] {
  const more = decisions.length > MOST_NAMED ? `; and ${decisions.length - MOST_NAMED} more` : '';
  return decisions.length > 0
    ? [`${finding}: ${decisions.slice(0, MOST_NAMED).map(nameOf).join('; ')}${more}`]
    : [];
}
