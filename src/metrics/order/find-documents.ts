import fs from 'node:fs';
import path from 'node:path';
import { FileError, namingFile, type Warn } from '../../base/errors.js';
import { isFolder } from '../../base/folders.js';
import { pairFiles } from '../../inputs/pair-files.js';

export interface DocumentFiles {
  /** NDL's evaluator calls this ID the PID. */
  id: string;
  reference: string;
  prediction: string;
}

export function singleDocument(reference: string, prediction: string): DocumentFiles {
  return { id: path.parse(reference).name, reference, prediction };
}

/** Pairs the documents of two trees with `PID/xml/*.xml`, or else the files of two folders by name. */
export function findDocuments(referenceRoot: string, predictionRoot: string, warn: Warn): DocumentFiles[] {
  const [, names] = [referenceRoot, predictionRoot].map(visibleNames);
  const ids = names.filter((name) => isFolder(path.join(predictionRoot, name)));
  const isTree = ids.some((id) => isFolder(path.join(predictionRoot, id, 'xml')));
  const documents = isTree
    ? ids.flatMap((id) => documentInTree(id, [referenceRoot, predictionRoot], warn))
    : documentsByName(referenceRoot, predictionRoot, warn);
  if (documents.length > 0) return documents;
  const expected = 'expected PID/xml/*.xml in both, or files of the same names';
  throw new FileError(predictionRoot, `has no document in common with ${referenceRoot} (${expected})`);
}

function documentInTree(id: string, roots: string[], warn: Warn): DocumentFiles[] {
  const folders = roots.map((root) => path.join(root, id, 'xml'));
  const [references, predictions] = folders.map(xmlFiles);
  // NDLOCR writes the file in reading order next to the one in order of detection.
  const sorted = predictions.filter((file) => /\.sorted\.xml$/i.test(file));
  const sides = [references, sorted.length > 0 ? sorted : predictions];
  const unclear = sides.findIndex((files) => files.length !== 1);
  if (unclear < 0) return [{ id, reference: sides[0][0], prediction: sides[1][0] }];
  warn(`skipped ${id}: found ${sides[unclear].length} XML files in ${folders[unclear]}, not one`);
  return [];
}

function documentsByName(referenceFolder: string, predictionFolder: string, warn: Warn): DocumentFiles[] {
  const { pairs, onlyFirst, onlySecond, ambiguous } = pairFiles(referenceFolder, predictionFolder);
  for (const file of onlyFirst) warn(`skipped ${file}: no prediction of that name`);
  for (const file of onlySecond) warn(`skipped ${file}: no ground truth of that name`);
  for (const files of ambiguous) warn(`skipped ${files.join(', ')}: more than two files of one name`);
  return pairs.map(({ name, first, second }) => ({ id: name, reference: first, prediction: second }));
}

function xmlFiles(folder: string): string[] {
  const names = isFolder(folder) ? visibleNames(folder) : [];
  return names.filter((name) => /\.xml$/i.test(name)).map((name) => path.join(folder, name));
}

function visibleNames(folder: string): string[] {
  return namingFile(folder, () => fs.readdirSync(folder))
    .filter((name) => !name.startsWith('.'))
    .sort();
}
