import { originalText } from '../formats/changes.js';
import type { Finding, Line } from '../formats/types.js';
import { isRightToLeft } from '../formats/words/direction.js';
import { insertionOf, levelOf } from '../pages/cutoff.js';
import type { Scan } from '../pages/scan.js';
import { shapeOnScan } from '../pages/shape.js';
import { uprightTurn } from '../pages/upright.js';
import { BY_HAND, type LineFacts, type LineData } from './data.js';
import type { UnalignedText } from './mend/unaligned.js';

const SLICE = /\[\d+:\d+\]/;

export function factsOf(line: Line): Omit<LineFacts, 'key' | 'uncut'> {
  const { source = '', spelling, reviewed, text = '', confidence, disputes } = insertionOf(line) ?? {};
  return {
    id: line.id,
    level: levelOf(line),
    split: SLICE.test(source) || undefined,
    joined: source.includes(' ') || undefined,
    spelling,
    reviewed: reviewed || undefined,
    disputed: disputes && !reviewed ? { text, confidence, disputes } : undefined,
  };
}

export function lineDataOf(lines: Line[], scan?: Scan): LineData[] {
  const isPageRightToLeft = isRightToLeft(lines.map(({ text }) => text).join(''));
  const findings = findingsOf(lines);
  return lines.map((line, at) => {
    const { text, source, doubt } = insertionOf(line) ?? {};
    const shape = scan && shapeOnScan(line, scan);
    const turn = shape && uprightTurn(shape, line.text, line.orientation);
    return {
      ocr: text === undefined ? (originalText(line) ?? line.text) : composedLike(text, originalText(line)),
      text,
      source,
      work: source && workOf(source),
      doubt,
      findings: findings.get(at),
      rightToLeft: (isRightToLeft(line.text) ?? isPageRightToLeft) || undefined,
      outline: line.outline?.map(([x, y]) => [roundToTenth(x), roundToTenth(y)]),
      turn: roundToTenth(turn?.degrees ?? line.orientation ?? 0) || undefined,
    };
  });
}

/** Gives each finding to the nearest line with its id, as ids may repeat. A reviewed line has been settled. */
function findingsOf(lines: Line[]): Map<number, Finding[]> {
  const findings = new Map<number, Finding[]>();
  lines.forEach(({ inserted }, carrier) => {
    for (const finding of inserted?.findings ?? []) {
      const later = lines.findIndex(({ id }, at) => at >= carrier && id === finding.line);
      const named = later >= 0 ? later : lines.findLastIndex(({ id }) => id === finding.line);
      const at = named >= 0 ? named : carrier;
      if (!lines[at].inserted?.reviewed) findings.set(at, [...(findings.get(at) ?? []), finding]);
    }
  });
  return findings;
}

export function unalignedOf(lines: Line[]): UnalignedText[] {
  return lines.flatMap(({ inserted }, at) =>
    [inserted?.textBefore, inserted?.textAfter].flatMap((text, side) =>
      text ? { text, before: at + side } : [],
    ),
  );
}

/** Normalises the OCR as the text is, so that an accent which only one side composes shows as no difference. */
function composedLike(text: string, ocrText: string | undefined): string | undefined {
  return ocrText?.normalize(text === text.normalize('NFC') ? 'NFC' : 'NFD');
}

/** A source lists pieces of the form `work/line`. The first piece names the line's work. */
function workOf(source: string): string | undefined {
  const work = source.split(' ')[0].replace(/\/[^/]*$/, '');
  return work === BY_HAND ? undefined : work;
}

function roundToTenth(value: number): number {
  return Math.round(value * 10) / 10;
}
