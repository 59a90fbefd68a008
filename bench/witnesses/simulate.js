// A simulated run takes lines of a real set, and varies both witnesses by rule.
import aligner from './aligner.js';
import * as corruptions from './corruptions.js';

const { boxFits, collate, readLineOf } = aligner;
const {
  hallucinated,
  inTurn,
  marginalia,
  misread,
  misreadAlways,
  misreadByHabit,
  mistyped,
  modernised,
  printersMarks,
  repunctuated,
  reworded,
  scribal,
  typewritten,
} = corruptions;

/** A run has between so many lines, if its set is large enough. */
const LINES = { least: 4, most: 700 };
/** This share of the runs has a faultless transcription. */
const FAITHFUL = 0.48;

/** Gives a witness's reading with only a share of its errors, as a better one would have it. */
function improved(reading, truth, random, share) {
  const { columns, differences } = collate(reading, truth);
  const signs = columns.map(({ ocr }) => ocr?.raw ?? '');
  for (const { first, end } of differences.filter(() => !random.chance(share)))
    for (let at = first; at < end; at++) signs[at] = columns[at].text?.raw ?? '';
  return signs.join('');
}

/** A model that reads the same scan stumbles at a share of the letters that the OCR misread, and writes letters. */
function misledAlike(reading, truth, random, confusions, share) {
  const { columns, differences } = collate(reading, truth);
  const signs = columns.map(({ text }) => text?.raw ?? '');
  for (const { first, end, text } of differences.filter(() => random.chance(share))) {
    const other = random.pick(confusions.filter(([from]) => from === text))?.[1];
    if (other !== undefined) signs.fill('', first, end)[first] = other;
  }
  return signs.join('');
}

/** Gives the confidences that an engine gave to right and to wrong words. */
export function confidencesIn(lines) {
  const all = lines.flatMap(({ read, truth }) =>
    (read.words ?? []).map(([word, confidence]) => ({
      confidence,
      isRight: ` ${truth} `.includes(` ${word.replaceAll('ſ', 's')} `),
    })),
  );
  return [true, false].map((isRight) =>
    all.filter((word) => word.isRight === isRight).map((word) => word.confidence),
  );
}

export const confusionsIn = (lines) =>
  lines.flatMap(({ read, truth }) =>
    collate(read.text, truth).differences.flatMap(({ ocr, text }) =>
      ocr.length + text.length < 6 ? [[text, ocr]] : [],
    ),
  );

/** A set has `lines` of `{read, truth, text}`, where `text` is a real transcription's if there is one. */
export function simulate({ lines: all, confusions }, engines, random) {
  const size = Math.min(
    all.length,
    Math.round(random.scale(random.chance(0.5) ? 40 : LINES.least, LINES.most)),
  );
  const first = random.below(all.length - size + 1);
  const lines = all.slice(first, first + size);
  const letterConfusions = confusions.filter((sides) => /^\p{L}+$/u.test(sides.join('')));
  let truths = lines.map(({ truth }) => truth);
  let [texts, ocrs] = [truths, lines.map(({ read }) => read.text)];
  const synthetic = (most) =>
    truths.map(misread(random, confusions, random.chance(0.2) ? 0 : random.scale(0.001, most)));

  const kind = random.chance(FAITHFUL)
    ? 'faithful'
    : random.pick(['rules', 'rules', 'rules', 'rules', 'rules', 'e-text', 'model', 'real', 'real', 'scribe']);
  const share = random.scale(0.03, 0.7);
  if (kind === 'scribe') {
    truths = truths.map(scribal(random, truths));
    ocrs = synthetic(0.05);
  } else if (kind === 'e-text' && random.chance(0.5)) {
    texts = ocrs.map((ocr, k) => improved(ocr, truths[k], random, share / 2));
    ocrs = synthetic(0.06);
  } else {
    if (random.chance(0.3)) ocrs = ocrs.map((ocr, k) => improved(ocr, truths[k], random, share));
    else if (random.chance(0.15)) ocrs = synthetic(0.02);
    else if (random.next() < 0.3) ocrs = truths.map(misreadByHabit(random, truths));
    if (kind === 'e-text') texts = truths.map(misread(random, confusions, random.scale(0.001, 0.025)));
    else if (kind === 'model') {
      const [atFaults, elsewhere] = [random.scale(0.01, 0.15), random.scale(0.0005, 0.006)];
      texts = truths
        .map((truth, k) => misledAlike(ocrs[k], truth, random, letterConfusions, atFaults))
        .map(misread(random, letterConfusions, elsewhere));
    } else if (kind === 'real' && lines.some(({ text }) => text)) {
      const kept = random.scale(0.15, 2);
      texts = lines.map(({ text, truth }) => improved(text ?? truth, truth, random, kept));
    } else if (kind !== 'faithful') {
      const recipes = [
        [modernised],
        [modernised, repunctuated],
        [modernised, repunctuated],
        [repunctuated],
        [hallucinated],
        [hallucinated],
        [mistyped],
        [reworded],
        [reworded],
        [reworded],
        [reworded],
      ];
      const recipe = [...random.pick(recipes), ...(random.chance(0.2) ? random.pick(recipes) : [])];
      texts = truths.map(inTurn(recipe.map((make) => make(random, truths))));
    }
  }
  if (random.chance(kind === 'faithful' ? 0 : 0.15)) {
    // The lines run into a marginal number or note that the transcription lacks.
    const add = lines.map(marginalia(random, truths));
    [ocrs, truths] = [ocrs, truths].map((side) => side.map((line, k) => add[k](line)));
  }
  if (kind !== 'faithful' && random.chance(0.1)) {
    // The transcription was typed without a printer's quotation marks and dashes.
    const add = lines.map(printersMarks(random));
    [ocrs, truths, texts] = [ocrs, truths, texts].map((side) => side.map((line, k) => add[k](line)));
    texts = texts.map(typewritten);
  }
  if (random.chance(0.15)) ocrs = ocrs.map(misreadAlways(random, truths));

  const tidy = (text) => text.toWellFormed().replace(/\s+/g, ' ').trim();
  const engine = random.chance(0.35) ? undefined : random.pick(engines);
  const hasWords = random.chance(0.6);
  const isReal = lines.every(({ read }, k) => read.text === ocrs[k]);
  const rows = lines
    .map(({ read }, k) => {
      const line = { ...readLineOf(read), text: tidy(ocrs[k]) };
      if (engine && !(isReal && (line.words || !hasWords))) {
        const confidenceIn = (word) => random.pick(engine[Number(!` ${truths[k]} `.includes(` ${word} `))]);
        line.words = line.text.split(' ').map((text) => ({ text, confidence: confidenceIn(text) }));
        line.confidence = line.words.reduce((sum, word) => sum + word.confidence, 0) / line.words.length;
      }
      if (!engine) line.confidence = undefined;
      if (!engine || !hasWords) line.words = undefined;
      return { line, text: tidy(texts[k]), truth: tidy(truths[k]) };
    })
    .filter(({ line, text }) => line.text && text);
  const fits =
    random.chance(0.1) || rows.length === 0
      ? []
      : boxFits(
          rows.map(({ line }) => line),
          rows.map(({ text }) => text),
        );
  return rows.map(({ line: { text: ocr, confidence, words }, text, truth }, k) => ({
    pair: { ocr, text, confidence, words, tooLong: 0, tooShort: 0, ...fits[k] },
    truth,
    isTrusted: true,
  }));
}
