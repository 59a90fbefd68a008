import { matchWholeLines } from '../../align/whole-lines/match-whole-lines.js';
import { printableJson } from '../../base/printable.js';
import { readList } from '../../inputs/read-list.js';
import { parseOptions } from '../align/options.js';
import { formatRows, formatSummary } from '../align/output.js';
import { printWarning } from '../program.js';

/** Runs `nmalign` without a subcommand. */
export async function run(args: string[]): Promise<void> {
  const options = parseOptions(args);
  const { sources, encoding, normalization, cutoff, allowSplits } = options;
  const list1 = await readList(sources[0], { encoding, warn: printWarning });
  const list2 = await readList(sources[1], { encoding, warn: printWarning });
  const approve = options.interactive
    ? (await import('../align/approval.js')).askUser(list1, list2, sources)
    : undefined;

  const settings = { normalization, cutoff, approve, confidences: list1.confidences };
  const matches = allowSplits
    ? (await import('../../align/match-with-splits.js')).matchWithSplits(list1.texts, list2.texts, settings)
    : matchWholeLines(list1.texts, list2.texts, settings);

  const result = { list1, list2, matches };
  process.stdout.write(options.json ? `${printableJson(matches)}\n` : formatRows(result, options));
  process.stderr.write(formatSummary(result));
}
