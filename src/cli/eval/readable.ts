import { printable } from '../../base/printable.js';
import type {
  Board,
  Confusion,
  EvaluateTextOptions,
  Rate,
  TextEvaluation,
} from '../../metrics/text/types.js';
import { graphemes } from '../../text/graphemes.js';

export interface PageRow {
  name: string;
  scores: TextEvaluation;
}

const RATES = {
  cer: 'Character error rate (CER)',
  wer: 'Word error rate (WER)',
  wacc: 'Word accuracy',
  wer_hunt: "Hunt's word error rate",
  mer: 'Match error rate',
  cil: 'Character information lost',
  cip: 'Character information preserved',
} satisfies Partial<Record<keyof Board, string>>;

const COUNTS = {
  levensthein_distance_char: 'Distance in characters',
  levensthein_distance_words: 'Distance in words',
  hamming_distance: 'Hamming distance',
  hits: 'Hits',
  substitutions: 'Substitutions',
  deletions: 'Deletions',
  insertions: 'Insertions',
  Length_reference: 'Characters in the reference',
  Length_prediction: 'Characters in the prediction',
} satisfies Record<Exclude<keyof Board, keyof typeof RATES>, string>;

const EXTENDED_RATES = {
  ocrd_cer: 'OCR-D CER',
  bag_of_words_error_rate: 'Bag-of-words error rate',
  order_free_cer: 'Order-free CER',
};

const entries = Object.entries as <T extends object>(object: T) => [keyof T & string, T[keyof T]][];

/** Lays out the boards side by side, followed by whatever else was asked for. */
export function describeScores(evaluation: TextEvaluation, options: EvaluateTextOptions): string {
  const { extended, ...scores } = evaluation;
  const parts: [string, Board | number][] = 'default' in scores ? Object.entries(scores) : [['', scores]];
  const boards = parts.filter((part): part is [string, Board] => typeof part[1] !== 'number');
  const changes = parts.filter(([, value]) => typeof value === 'number');
  const tables = [
    [
      ...(boards.length > 1 ? [['', ...boards.map(([key]) => key)]] : []),
      ...entries(RATES).map(([key, label]) => [
        label,
        ...boards.map(([, board]) => showRate(board[key], options)),
      ]),
      ...entries(COUNTS).map(([key, label]) => [label, ...boards.map(([, board]) => showCount(board[key]))]),
    ],
    changes.map(([key, count]) => [key.replaceAll('_', ' '), String(count)]),
    extended ? entries(EXTENDED_RATES).map(([key, label]) => [label, showRate(extended[key], options)]) : [],
    extended?.confusions.length
      ? [['Commonest confusions', 'Count'], ...extended.confusions.map(confusionRow)]
      : [],
  ];
  return tables.map(layOut).filter(Boolean).join('\n');
}

export function describePages(rows: PageRow[], options: EvaluateTextOptions): string {
  const columns = rows.map(({ name, scores }) => {
    const board = 'default' in scores ? scores.default : scores;
    const { extended } = scores;
    const rates: [string, Rate][] = [
      ['CER', board.cer],
      ['WER', board.wer],
    ];
    if ('default' in scores) {
      const { cer, wer } = scores.all_transforms;
      rates.push(['Transformed CER', cer], ['Transformed WER', wer]);
    }
    if (extended) for (const [key, label] of entries(EXTENDED_RATES)) rates.push([label, extended[key]]);
    return [
      ['Page', printable(name)],
      ['Characters', String(board.Length_reference)],
      ...rates.map(([label, rate]) => [label, showRate(rate, options)]),
    ];
  });
  return layOut([columns[0].map(([label]) => label), ...columns.map((row) => row.map(([, cell]) => cell))]);
}

function showRate(rate: Rate, { percent, truncate, decimals }: EvaluateTextOptions): string {
  if (rate === null) return 'none';
  return rate.toFixed(truncate ? decimals : percent ? 2 : 4) + (percent ? ' %' : '');
}

/** Counts are rounded, because a cost of 0.1 gives sums like 0.30000000000000004. */
function showCount(count: number | string): string {
  return typeof count === 'number' ? String(Number(count.toPrecision(12))) : count;
}

function confusionRow({ reference, prediction, count }: Confusion): string[] {
  return [`${showLetter(reference)} → ${showLetter(prediction)}`, String(count)];
}

/** A letter that cannot be seen, or has no common glyph, is shown by its code points. */
function showLetter(letter: string): string {
  const names: Record<string, string> = { '': 'nothing', ' ': 'space', '\n': 'line break' };
  const codePoint = (character: string) =>
    `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
  const isInvisible = /^\p{M}|[\p{C}\p{Z}]/u.test(letter);
  return names[letter] ?? (isInvisible ? [...letter].map(codePoint).join(' ') : letter);
}

/** The first column is flush left, the others flush right. */
function layOut(rows: string[][]): string {
  const widthOf = (cell: string) => graphemes(cell).length;
  const widths = (rows[0] ?? []).map((_, at) =>
    rows.reduce((most, row) => Math.max(most, widthOf(row[at])), 0),
  );
  const pad = (cell: string, at: number) => {
    const padding = ' '.repeat(widths[at] - widthOf(cell));
    return at === 0 ? cell + padding : padding + cell;
  };
  return rows.map((row) => `${row.map(pad).join('  ')}\n`).join('');
}
