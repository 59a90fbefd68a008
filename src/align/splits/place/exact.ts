import { Break } from '../fold/breaks.js';
import type { Problem } from '../problem.js';
import { HYPHEN } from '../fold/symbols.js';
import { Alignment } from '../alignment.js';
import type { Settled } from '../settle/settle.js';

/**
 * Places lines that spell out the whole text in order, apart from hyphens at their ends. Nothing is weighed then: each
 * line gets its own symbols, however short it is or however oddly it breaks a word.
 */
export function exactPlacements(problem: Problem): Alignment<Settled> | undefined {
  const { lines, text, passages } = problem;
  if (passages.length !== 1) return undefined;
  const placements: Settled[] = [];
  let position = passages[0].start;
  for (const [line, { symbols }] of lines.entries()) {
    let to = 0;
    while (to < symbols.length && symbols[to] === text.symbols[position + to]) to++;
    const addsHyphen = to > 0 && to === symbols.length - 1 && symbols[to] === HYPHEN;
    if ((to < symbols.length && !addsHyphen) || text.breaks[position + to] === Break.never) return undefined;
    if (to > 0)
      placements.push({
        line,
        from: 0,
        to,
        start: position,
        end: position + to,
        score: Infinity,
        chance: 1,
        cutChance: 1,
      });
    position += to;
  }
  return position === passages[0].end ? new Alignment(problem, placements) : undefined;
}
