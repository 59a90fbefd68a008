import { collapseBlanks } from '../values.js';

/** Cuts another reading of a stretch into as many parts as the stretch has lines. */
export function spreadOverLines(reading: string, lines: string[]): string[] {
  const ownLines = reading.split('\n');
  if (ownLines.length === lines.length) return ownLines;
  if (lines.length === 1) return [reading];
  let rest = collapseBlanks(reading);
  const shares = lines.map(collapseBlanks);
  let remaining = shares.reduce((sum, share) => sum + share.length, 0);
  return shares.map((share, at) => {
    const cut = at === shares.length - 1 ? rest.length : cutFor(rest, share, shares[at + 1], remaining);
    const part = rest.slice(0, cut);
    rest = collapseBlanks(rest.slice(cut));
    remaining -= share.length;
    return part;
  });
}

/** Finds where `share` ends in the other reading, by a common prefix or suffix, or else in proportion. */
function cutFor(reading: string, share: string, next: string, remaining: number): number {
  if (reading.startsWith(share)) return share.length;
  if (remaining === share.length + next.length && reading.endsWith(next)) return reading.length - next.length;
  const estimate = Math.round((reading.length * share.length) / remaining);
  const blanks = [reading.lastIndexOf(' ', estimate), reading.indexOf(' ', estimate)].filter((at) => at >= 0);
  const [nearest] = blanks.sort((a, b) => Math.abs(a - estimate) - Math.abs(b - estimate));
  return nearest ?? estimate + (/^\p{Surrogate}/u.test(reading.slice(estimate, estimate + 2)) ? 1 : 0);
}
