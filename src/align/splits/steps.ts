import { Edit, editScript } from '../../text/edit-script.js';
import type { Folded, Placement } from './types.js';

/**
 * Visits each step of a placement's Levenshtein alignment. `row` (in the line) and `position` (in the text) are the
 * offsets before the step. `Edit.delete` passes only an OCR symbol, and `Edit.insert` only a printed one.
 */
export function walk(
  { lines, text }: { lines: readonly Folded[]; text: Folded },
  { line, from, to, start, end }: Omit<Placement, 'score'>,
  visit: (step: number, row: number, position: number) => void,
): void {
  const script = editScript(lines[line].symbols.subarray(from, to), text.symbols.subarray(start, end));
  for (let k = 0, row = from, position = start; k < script.length; k++) {
    const step = script[k];
    visit(step, row, position);
    if (step !== Edit.insert) row++;
    if (step !== Edit.delete) position++;
  }
}
