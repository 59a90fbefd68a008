// Decisions leave and enter the page as one file.
import { rethrowInternal } from '../../base/errors.js';
import type { Book } from '../data.js';
import { type Decision, formatDecisions, nameOf, readDecisions } from '../decisions/format.js';
import { html } from './dom.js';
import { counted } from './labels.js';
import type { DecisionStore } from './decision-store.js';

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
export async function load(file: File, store: DecisionStore) {
  let decisions: Decision[];
  try {
    decisions = readDecisions(new Uint8Array(await file.arrayBuffer()));
  } catch (error) {
    if (!(error instanceof DOMException)) rethrowInternal(error);
    return { status: 'Nothing loaded', warnings: [`${file.name}: ${(error as Error).message}`] };
  }
  const { misfits, conflicts } = store.load(decisions, file.name);
  const finding = 'Left out, since the line, or another of its move, is not in this report or has changed';
  const loaded = `${counted(decisions.length - misfits.length, 'decision')} loaded`;
  return {
    status: conflicts > 0 ? `${loaded}, with conflicts on ${counted(conflicts, 'line')}` : loaded,
    warnings: misfits.length > 0 ? [`${file.name}: ${finding}: ${misfits.map(nameOf).join('; ')}`] : [],
  };
}
