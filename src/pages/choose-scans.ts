import path from 'node:path';
import { describeError, FileError, rethrowInternal } from '../base/errors.js';
import { isRemote } from '../ocrd/mets/mets-file.js';
import { append } from '../ocrd/paths.js';
import type { ImageCandidates } from './find-images.js';
import { countFrames, fitScan, type PageSize, type Scan } from './scan.js';

export interface ScanRequest extends PageSize {
  file: string;
  /** This is the image's name as the page gives it. */
  image?: string;
  candidates?: ImageCandidates;
}

export type ScanChoice = { scan: Scan; remarks: string[] } | { scan?: undefined; problem: string };

/**
 * Makes the function that chooses a page's scan. It needs all pages, since several may share an image file. In doubt a
 * page gets no scan, because the wrong one would pair its text with the wrong pictures.
 */
export function scanChooser(requests: ScanRequest[]): (request: ScanRequest) => Promise<ScanChoice> {
  const sharers = new Map<string, ScanRequest[]>();
  for (const request of requests)
    for (const file of request.candidates?.files ?? []) append(sharers, file, [request]);

  return async (request) => {
    if (!request.candidates) return { problem: notFound(request) };
    const fitting = request.candidates.files.map((file) => fitShared(file, request, sharers.get(file)!));
    const results = await Promise.allSettled(fitting);
    for (const result of results) if (result.status === 'rejected') rethrowInternal(result.reason);
    const fits = results.flatMap((result) => (result.status === 'fulfilled' ? result.value : []));
    if (fits.length === 0) return { problem: describeError((results[0] as PromiseRejectedResult).reason) };
    return (
      fits.find(({ scan }) => scan.width === scan.page.width) ??
      fits.reduce((best, fit) => (fit.scan.width > best.scan.width ? fit : best))
    );
  };
}

function notFound({ image }: ScanRequest): string {
  if (!image) return 'it names no image, and none goes with it; see --images';
  const cause = isRemote(image) ? 'is remote, and nothing is downloaded' : 'was not found';
  return `its image ${image.replace(/(?<=\/\/)[^/]*@/, '')} ${cause}; see --images`;
}

async function fitShared(file: string, request: ScanRequest, sharers: ScanRequest[]) {
  const { by } = request.candidates!;
  const rival = sharers.find((other) => imageKeyOf(other) !== imageKeyOf(request));
  if (rival && (by === 'guess' || (by === 'name' && rival.candidates!.by !== 'guess'))) {
    throw new FileError(file, `might as well be the scan of ${rival.file}`);
  }
  const frames = await countFrames(file);
  const pages = frames > 1 ? sharers : sharers.filter((other) => other.file === request.file);
  if (pages.length !== frames) {
    const counts = `holds ${frames} page${frames > 1 ? 's' : ''} but is meant by ${pages.length}`;
    throw new FileError(file, `${counts}, so it is not known which goes with which`);
  }
  const frame = pages.indexOf(request);
  const scan = await fitScan(file, frame, request);
  const isOtherImage = by === 'guess' && request.image && !isRemote(request.image);
  const remarks = [
    isOtherImage && `${file} is taken for its image ${request.image}`,
    pages.some((other) => other.file !== request.file) &&
      `by its place, it gets page ${frame + 1} of ${file}`,
    scan.remark,
    scan.doubt,
  ];
  return { scan, remarks: remarks.flatMap((remark) => remark || []) };
}

/** Pages that mean the same image get the same key. It holds the folder, as two volumes may each have `0001.tif`. */
function imageKeyOf({ file, image }: ScanRequest): string {
  return image ? `${path.dirname(file)}\0${image}` : file;
}
