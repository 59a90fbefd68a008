// A real run is a set of pages, aligned with its transcription. Each row has a line's `read` OCR and its `truth`, and
// if the line got a text, its `pair`. Aligning takes a minute, so the runs are kept in .cache until that is deleted.
import fs from 'node:fs';
import path from 'node:path';
import { readSets, tasksOf } from '../accuracy/cases.js';
import { equalsPieces } from '../accuracy/figures.js';
import { inProject } from '../support/measure.js';
import aligner from './aligner.js';

/** Sets of one book are held out together. They are named by their first word, but for these. */
const SAME_BOOK = { gemini: 'directories', gpt4o: 'directories' };
const bookOf = (name) => SAME_BOOK[name.split('-')[0]] ?? name.split('-')[0];

export async function realRuns(folder) {
  const cache = inProject(`.cache/runs-${path.basename(folder)}.json`);
  if (!fs.existsSync(cache)) {
    const hasSets = fs.readdirSync(folder).some((name) => name.endsWith('.json'));
    fs.writeFileSync(cache, JSON.stringify(await (hasSets ? runsOfSets : runsOfPairs)(folder)));
  }
  return JSON.parse(fs.readFileSync(cache, 'utf8'));
}

const rowsOf = (tasks, aligned) =>
  tasks.flatMap(({ ocr }, page) =>
    ocr.map((read, k) => ({
      read,
      page,
      truth: read.truth?.map(({ text }) => text).join(' '),
      ...aligned[page][k],
    })),
  );

/** A pair is a folder with `case.json` and an `edition.*` that was made independently of the pages. */
async function runsOfPairs(folder) {
  const runs = [];
  for (const name of fs.readdirSync(folder).sort()) {
    const inPair = (file) => path.join(folder, name, file);
    const { pages, forgive, wordsOnly } = JSON.parse(fs.readFileSync(inPair('case.json'), 'utf8'));
    const edition = fs.readdirSync(inPair('.')).find((file) => file.startsWith('edition.'));
    const rows = rowsOf(pages, await aligner.alignRun(pages, inPair(edition)));
    runs.push({ name, book: bookOf(name), isIndependent: true, forgive, wordsOnly, rows });
  }
  return runs;
}

/** A set's transcription is made from its own ground truth, faithfully and with some words changed. */
async function runsOfSets(folder) {
  const runs = [];
  for (const set of readSets(folder)) {
    for (const scenario of ['paragraphs', 'edited']) {
      const tasks = tasksOf(set, scenario);
      const rows = rowsOf(tasks, await aligner.alignRun(tasks));
      for (const row of rows.filter(({ pair }) => pair)) {
        row.isRight = Boolean(row.read.page) && equalsPieces(row.pair.text, row.read.page);
        // Whether a line is cut rightly is no matter for the witnesses.
        row.isMiscut = !row.read.stretch || !equalsPieces(row.pair.text, row.read.stretch);
      }
      runs.push({
        name: set.name,
        group: `${set.folder}: ${scenario}`,
        book: bookOf(set.name),
        scenario,
        rows,
      });
    }
  }
  return runs;
}
