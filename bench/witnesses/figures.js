// These figures tell how the lines of real runs do with some networks. docs/editions.md says what they forgive.
import { distance } from 'fastest-levenshtein';
import aligner from './aligner.js';

const { judge, learnWitnesses, verdictOn } = aligner;
const SURE = 0.9;

export function plainFor({ forgive = {}, wordsOnly }) {
  return (text) => {
    const usual = text.normalize('NFD').replaceAll('\u0364', '\u0308').normalize().replaceAll('’', "'");
    const evened = [...usual.replace(/\s+/gu, '').replace(/[=¬⸗]$/u, '-')]
      .map((sign) => forgive[sign] ?? sign)
      .join('');
    return wordsOnly ? evened.replace(/[^\p{L}\p{N}]/gu, '') : evened;
  };
}

/** Gives each judged row of a run its verdicts, as written and adapted to the page. */
export function judgeRun(run, networks) {
  const witnesses = learnWitnesses(
    run.rows.flatMap(({ pair, isTrusted }) => (isTrusted ? pair : [])),
    networks,
  );
  const plain = plainFor(run);
  return run.rows.flatMap((row) => {
    if (row.truth === undefined) return [];
    const line = row.pair && judge(row.pair, witnesses);
    const [same, page] = [false, true].map((adapts) => {
      const {
        text = row.read.text,
        chance,
        words,
      } = line ? verdictOn(line, witnesses.conventions, adapts) : {};
      const isRight =
        Boolean(line) && ((adapts ? undefined : row.isRight) ?? plain(text) === plain(row.truth));
      return {
        text,
        chance,
        words,
        isRight,
        isSure: chance * row.placed >= SURE,
        errors: distance(plain(text), plain(row.truth)),
      };
    });
    return {
      ...row,
      line,
      witnesses,
      same,
      page,
      length: plain(row.truth).length,
      ocrErrors: distance(plain(row.read.text), plain(row.truth)),
    };
  });
}

export function figuresOf(rows) {
  const sum = (value) => rows.reduce((total, row) => total + Number(value(row)), 0);
  const share = (part, whole) =>
    Number(((100 * sum((row) => whole(row) && part(row))) / sum(whole)).toFixed(1));
  const rate = (errors) =>
    Number(((100 * sum((row) => row.length && errors(row))) / sum(({ length }) => length)).toFixed(2));
  return {
    'sure: precision': share(
      ({ same }) => same.isRight,
      ({ same }) => same.isSure,
    ),
    'sure: recall': share(
      ({ same }) => same.isSure,
      ({ same }) => same.isRight,
    ),
    'CER: OCR': rate(({ ocrErrors }) => ocrErrors),
    text: rate(({ same }) => same.errors),
    page: rate(({ page }) => page.errors),
    'page: sure': share(
      ({ page }) => page.isSure,
      ({ length }) => length > 0,
    ),
    'page: precision': share(
      ({ page }) => page.isRight,
      ({ page, length }) => page.isSure && length > 0,
    ),
  };
}
