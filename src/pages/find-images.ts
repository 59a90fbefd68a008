import path from 'node:path';
import { rethrowInternal } from '../base/errors.js';
import { isFile, namesIn } from '../base/tree.js';
import { isRemote, localPath, pathsOf } from '../ocrd/mets/mets-file.js';
import { append } from '../ocrd/paths.js';
import { type MergedFile, stemOf } from './sources.js';

const READABLE = /\.(png|jpe?g|tiff?|webp|gif|avif)$/i;
/** Images in these formats are found all the same, so that the error can say what is wrong with them. */
const UNREADABLE = /\.(jp2|j2k|jpx|bmp|p[bgpn]m|pdf|djvu)$/i;

/** These files may be a page's scan. */
export interface ImageCandidates {
  files: string[];
  /**
   * A file is found by `path` where the page or the METS says, by `name` in another place or format, and by `guess` if
   * it only goes with the page's file, whatever image that names.
   */
  by: 'path' | 'name' | 'guess';
}

export interface ImagePlaces {
  /** The user's folder of scans is searched before all others. */
  images?: string;
  workspace?: string;
}

/** Looks for scans on this machine. Each folder is listed once. */
export class ImageFinder {
  private readonly listings = new Map<string, Map<string, string[]>>();

  constructor(private readonly places: ImagePlaces) {}

  find(source: MergedFile, named: string | undefined): ImageCandidates | undefined {
    let unreadable: ImageCandidates | undefined;
    for (const { files: paths, by } of this.candidates(source, named)) {
      const files = paths.filter(isFile).map((file) => path.resolve(file));
      const readable = files.filter((file) => !UNREADABLE.test(file));
      if (readable.length > 0) return { files: readable, by };
      if (files.length > 0) unreadable ??= { files, by };
    }
    return unreadable;
  }

  /** Yields the candidates for a page's scan, the likeliest first. */
  private *candidates(source: MergedFile, named: string | undefined): Generator<ImageCandidates> {
    const { images, workspace } = this.places;
    const folder = path.dirname(path.resolve(source.file));
    // Transkribus puts its XML in a folder `page` beside the images.
    const nearby = [folder, path.dirname(folder)];
    const paths = named ? spellings(named) : [];
    const relative = paths.filter((each) => !path.isAbsolute(each));
    const stems = named ? spellings(isRemote(named) ? lastSegment(named) : named).map(imageStem) : [];
    const under = (base: string, names: string[]) => names.map((name) => path.resolve(base, name));
    const inMets = (entries: MergedFile['metsImages']) =>
      entries.flatMap((entry) => localPath(entry, workspace!) ?? []);

    if (images) {
      yield { by: 'name', files: under(images, relative.filter(staysInside)) };
      yield { by: 'name', files: this.withStems(images, stems) };
      yield { by: 'guess', files: this.withStems(images, [stemOf(source.file)]) };
    }
    for (const base of workspace ? [workspace, ...nearby] : nearby) {
      yield { by: 'path', files: under(base, paths) };
    }
    const sameEntry = source.metsImages.filter(({ locations }) => named && locations.includes(named));
    yield { by: 'path', files: inMets(sameEntry) };
    for (const base of nearby) yield { by: 'name', files: this.withStems(base, stems) };
    yield { by: 'guess', files: inMets(source.metsImages) };
    // Files that were merged out of a workspace are often reviewed with that workspace as the working directory.
    if (!workspace) yield { by: 'name', files: under('.', relative) };
    for (const base of nearby) yield { by: 'guess', files: this.withStems(base, [stemOf(source.file)]) };
  }

  private withStems(folder: string, stems: string[]): string[] {
    if (!this.listings.has(folder)) this.listings.set(folder, imagesByStem(folder));
    const listing = this.listings.get(folder)!;
    return [...new Set(stems.flatMap((stem) => listing.get(stem.normalize('NFC')) ?? []))];
  }
}

/** Gives the paths that an image's name may mean after the files were copied between systems. */
function spellings(named: string): string[] {
  if (isRemote(named)) return [];
  const paths = pathsOf(named).map((each) => each.replaceAll('\\', '/'));
  const all = paths.flatMap((each) => [each, each.normalize('NFC'), each.normalize('NFD')]);
  // Leading slashes are collapsed, because on Windows a look at //host/share would contact that host.
  return [...new Set(all)].map((each) => each.replace(/^\/+/, '/'));
}

function lastSegment(url: string): string {
  return path.posix.basename(url.replace(/[?#].*/s, ''));
}

function staysInside(relative: string): boolean {
  return !relative.split('/').includes('..');
}

function imageStem(file: string): string {
  return path.basename(file).replace(READABLE, '').replace(UNREADABLE, '');
}

function imagesByStem(folder: string): Map<string, string[]> {
  const byStem = new Map<string, string[]>();
  for (const name of namesIfReadable(folder).sort()) {
    if (!READABLE.test(name) && !UNREADABLE.test(name)) continue;
    append(byStem, imageStem(name).normalize('NFC'), [path.join(folder, name)]);
  }
  return byStem;
}

function namesIfReadable(folder: string): string[] {
  try {
    return namesIn(folder);
  } catch (error) {
    rethrowInternal(error);
    return [];
  }
}
