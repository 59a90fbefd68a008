import { closest, distance } from 'fastest-levenshtein';
import { UsageError } from '../base/errors.js';

/** Each subcommand has a file of its name in ./commands. */
export const SUBCOMMANDS: Record<string, string> = {
  merge: 'put a transcription into PAGE or ALTO files, without METS',
  report: 'show merged pages in a review page',
  apply: "put a review's decisions into the merged files",
  export: 'write line images and texts for training',
  link: 'link a TEI edition to its scans, line by line',
  eval: 'measure OCR against a reference',
  order: 'measure line text and reading order',
  tags: 'check and repair bold and italic tags',
};

/** Refuses an unknown subcommand. Without a subcommand, the first argument must be an option. */
export function refuseMistyped(first: string | undefined): void {
  if (first === undefined || first.startsWith('-')) return;
  const names = Object.keys(SUBCOMMANDS);
  const nearest = closest(first.toLowerCase(), names);
  const isNear = distance(first.toLowerCase(), nearest) <= Math.max(first.length, nearest.length) / 2;
  const hint = isNear ? `did you mean "${nearest}"?` : `the commands are ${names.join(', ')}`;
  throw new UsageError(`unknown command or stray argument "${first}"; ${hint}`);
}
