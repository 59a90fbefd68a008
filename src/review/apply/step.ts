import type { EditOptions } from '../../formats/types.js';
import { TOOL } from '../../generated/tool.js';
import { VERSION } from '../../generated/version.js';
import type { Parameters } from '../../ocrd/processor.js';

/** Describes the run for the provenance in the files and the METS. Parameters are named as in a merge. */
export function stepOf({ replace, keepWords, unmatched }: EditOptions) {
  const given = Object.entries({ replace, keep_words: keepWords === true, unmatched });
  const parameters: Parameters = new Map(given.flatMap(([name, value]) => (value ? [[name, value]] : [])));
  return { step: TOOL.steps[0], executable: 'nmalign apply', version: VERSION, parameters };
}
