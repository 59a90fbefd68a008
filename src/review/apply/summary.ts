import type { Run } from '../../pages/each-page.js';
import { VERDICT_NAMES } from '../decisions/format.js';
import type { ApplyPlan } from './plan.js';

/** Counts the decisions in the files that were written, and reports those for any other file as not applied. */
export function summarise({ files, done }: ApplyPlan, written: string[], { fail }: Run): string {
  const isWritten = new Set(written);
  for (const [file, { size }] of files) {
    if (size > 0 && !isWritten.has(file)) fail(`${file}: was not written; not applied: ${size} of its lines`);
  }
  const applied = written.flatMap((file) => [...files.get(file)!.values()]);
  const counts = Object.entries(VERDICT_NAMES).flatMap(([verdict, name]) => {
    const { length } = applied.filter((decision) => decision.verdict === verdict);
    if (verdict !== 'change') return `${length} ${name}`;
    return length > 0 ? `${length} ${name} but not checked` : [];
  });
  if (done > 0) counts.push(`${done} so already`);
  return `files: ${written.length} written\nlines: ${counts.join(', ')}\n`;
}
