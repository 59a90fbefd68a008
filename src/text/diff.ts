import { Edit, editScriptOfStrings } from './edit-script.js';
import { graphemes } from './graphemes.js';

export interface DiffRun {
  /** `removed` text is only in `a`, `added` text only in `b`. */
  kind: 'same' | 'removed' | 'added';
  text: string;
}

/**
 * Describes for display how `a` becomes `b`. A letter is never parted from its marks, and no run is empty. Between two
 * `same` runs stands at most one `removed` run and then at most one `added` run.
 */
export function diffText(a: string, b: string): DiffRun[] {
  const [before, after] = [graphemes(a), graphemes(b)];
  const script = editScriptOfStrings(before, after);
  const runs: DiffRun[] = [];
  const addRun = (kind: DiffRun['kind'], items: string[]) => {
    if (items.length > 0) runs.push({ kind, text: items.join('') });
  };
  for (let at = 0, inA = 0, inB = 0; at < script.length;) {
    const isSame = script[at] === Edit.keep;
    const [startA, startB] = [inA, inB];
    for (; at < script.length && (script[at] === Edit.keep) === isSame; at++) {
      if (script[at] !== Edit.insert) inA++;
      if (script[at] !== Edit.delete) inB++;
    }
    addRun(isSame ? 'same' : 'removed', before.slice(startA, inA));
    if (!isSame) addRun('added', after.slice(startB, inB));
  }
  return runs;
}
