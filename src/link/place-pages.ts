import path from 'node:path';
import { groupBy, nameOf } from '../inputs/pair-files.js';
import { indexed } from '../merge/match-page.js';
import { settingsFrom } from '../merge/options.js';
import { placePages, type RunOptions, type RunPage } from '../merge/run/run-pages.js';
import type { PageOutcome, PlaceResult } from '../merge/run/tasks.js';
import type { Transcription } from '../merge/transcription.js';
import type { Parameters } from '../ocrd/processor.js';
import { compileNormalization } from '../text/normalize.js';
import { passagesWithNotes } from './anchored-notes.js';
import { chooseReadings } from './choose-readings.js';
import type { Edition } from './edition.js';
import type { OcrFile } from './find-ocr.js';
import { asUrl, fileNameOf, fillPattern } from './image-url.js';
import { Placement } from './placement.js';
import type { ScanPage } from './stretches.js';

/** A reading may show only once the readings around it, or the one that holds it, are right. */
const READING_ROUNDS = 3;

interface PlaceOptions extends RunOptions {
  parameters: Parameters;
  imageUrl?: string;
}

export type Outcomes = Map<OcrFile, PageOutcome<PlaceResult>>;

/**
 * Finds where the pages stand in an edition. The first run may show that they have other readings than were assumed,
 * and which notes they have. They are then placed anew.
 */
export async function placeInEdition(files: OcrFile[], given: Edition, options: PlaceOptions) {
  async function place(edition: Edition, text = edition.transcription) {
    const outcomes = await placeFiles(files, text, options);
    return {
      edition,
      outcomes,
      placement: new Placement(pagesOf(files, outcomes, options.imageUrl), edition),
    };
  }
  let placed = await place(given);
  const normalizer = compileNormalization(settingsFrom(options.parameters).normalization);
  const readings = new Map<number, number>();
  for (let round = 0; round < READING_ROUNDS; round++) {
    const changes = chooseReadings(placed.edition, placed.placement, normalizer);
    if (changes.size === 0) break;
    changes.forEach((reading, offset) => readings.set(offset, reading));
    placed = await place(given.withReadings(new Map(readings)));
  }
  const { edition, placement } = placed;
  const found = passagesWithNotes(edition, placement);
  return found ? place(edition, { ...edition.transcription, found }) : placed;
}

async function placeFiles(files: OcrFile[], text: Transcription, options: PlaceOptions): Promise<Outcomes> {
  const { parameters } = options;
  const outcomes: Outcomes = new Map();
  const pageOf = (file: OcrFile): RunPage<PlaceResult> => ({
    async files() {
      if (file.failure) throw file.failure;
      return { ocr: file.path, gt: [] };
    },
    take: async (outcome) => void outcomes.set(file, outcome),
  });
  const documents = [...groupBy((file) => path.dirname(file.path), files).values()].map((own) =>
    own.map(pageOf),
  );
  const book = indexed(text, settingsFrom(parameters));
  await placePages(documents, { parameters, book, oneOfMany: true, takesAny: true }, options);
  return outcomes;
}

function pagesOf(files: OcrFile[], outcomes: Outcomes, pattern?: string): ScanPage[] {
  let passed = 0;
  return files.flatMap((file) => {
    const outcome = outcomes.get(file)!;
    if ('failure' in outcome) return (passed++, []);
    return outcome.placed.map((page, at, all) => {
      const name = nameOf(file.path) + (all.length > 1 ? `-${at + 1}` : '');
      const image = file.image ? file.image.path : page.image || undefined;
      passed++;
      const url = pattern
        ? fillPattern(pattern, image ? fileNameOf(image) : name, passed)
        : (file.image?.url ?? (image && asUrl(image)));
      return { ...page, file: file.path, name, image, url };
    });
  });
}
