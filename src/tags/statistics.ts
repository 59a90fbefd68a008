import { CODES, type TagLine, type TagStatistics } from './types.js';

const { noTags, correct, wrongOrder, missingTags, malformed } = CODES;

export function tagStatistics(lines: TagLine[]): TagStatistics {
  // These count the lines for each code.
  const intact = [0, 0, 0, 0, 0];
  const damaged = [0, 0, 0, 0, 0];
  for (const { code, corrected } of lines) {
    if (code !== null) (corrected === null ? intact : damaged)[code]++;
  }
  const total = sum(intact) + sum(damaged);
  const wellFormedButWrong = intact[wrongOrder] + intact[missingTags];
  const incorrect = wellFormedButWrong + sum(damaged);
  const counts = {
    'Correct tags': intact[correct],
    'Incorrect tags': incorrect,
    'Not automatically correctable': incorrect - damaged[correct],
    'Automatically correctable': damaged[correct],
    'No tags': intact[noTags],
    'Initially without problems with the tags': intact[correct],
    'Initially well-formed tags': wellFormedButWrong,
    '- Wrong order': intact[wrongOrder],
    '- Missing tags': intact[missingTags],
    'Initially malformed tags': sum(damaged),
    '- Well-corrected tags': damaged[correct],
    '- Well-corrected tags, bad order': damaged[wrongOrder],
    '- Well-corrected tags, missing tags': damaged[missingTags],
    '- Still malformed tags': damaged[malformed],
  };
  const toRow = ([label, count]: [string, number]) => ({ label, count, percent: percent(count, total) });
  return { total, rows: Object.entries(counts).map(toRow) };
}

function sum(counts: number[]): number {
  return counts.reduce((total, count) => total + count, 0);
}

/** Rounds to two decimals, with exact ties going to the even digit. */
function percent(count: number, total: number): number {
  if (total === 0) return 0;
  const hundredths = (count * 10_000) / total;
  const isTie = hundredths % 1 === 0.5;
  return (isTie ? 2 * Math.round(hundredths / 2) : Math.round(hundredths)) / 100;
}
