import { eachPage, type Run } from '../pages/each-page.js';
import type { Survey } from '../pages/survey.js';
import { purposeRemarks } from '../pages/spelling.js';
import type { Book, PageFacts } from './data.js';
import { keyOf } from './decisions/keys.js';
import { describePage } from './describe-page.js';
import { fontRules } from './fonts.js';
import { rareCharacters } from './mend/rare-characters.js';
import { dropOwnFiles } from './own-files.js';
import { openTarget, type TargetOptions } from './targets.js';

export interface ReportOptions extends TargetOptions {
  /** The slider starts at this cutoff. */
  cutoff: number;
}

/** Writes the review page. Gives the file to open, and the data for the command's summary. */
export async function writeReport(survey: Survey, options: ReportOptions, run: Run) {
  const target = openTarget(options, survey);
  const pages: PageFacts[] = [];
  const rare: string[] = [];
  const characters = new Set(' ');
  for await (const { facts, data } of eachPage(survey.pages, describePage, run)) {
    for (const note of data.notes) {
      if (facts.failed) run.fail(note);
      else run.warn(`${facts.name}: ${note}`);
    }
    target.addPage(pages.length, data);
    pages.push(facts);
    for (const { text = '', ocr = '' } of data.lines) for (const each of text + ocr) characters.add(each);
    rare.push(...(data.rare ?? []));
  }
  dropOwnFiles(pages);
  const remarks = purposeRemarks(pages.flatMap(({ lines }) => lines.map(({ spelling }) => spelling)));
  if (survey.spellingWarning) remarks.unshift(survey.spellingWarning);
  const book: Book = {
    title: survey.title,
    key: keyOf(pages.map(({ name, lines }) => [name, lines.map(({ key }) => key)])),
    cutoff: Math.round(options.cutoff * 100),
    pages,
    remarks,
    rare: rareCharacters(rare),
  };
  target.finish(book, fontRules(characters));
  return { index: target.index, book };
}
