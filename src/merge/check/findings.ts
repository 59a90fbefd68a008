// A language model may invent text or skip some. The check tells where the page and its transcription say so.
import type { Candidates } from '../../align/run/candidate.js';
import type { Finding, Insertion, Line } from '../../formats/types.js';
import type { OcrPage } from '../ocr-page.js';
import type { Transcription } from '../transcription.js';
import { Comparison } from './comparison.js';
import { inventedText } from './invented.js';
import { skippedText } from './skipped.js';

/** A model in a loop writes pages of text, of which the start tells enough. */
const LONGEST_TEXT = 1000;

/** Gives the findings of each line. The candidates are those before any cutoff. */
export function findingsOn(page: OcrPage, found: Candidates, transcription: Transcription): Finding[][] {
  const findings = page.lines.map((): Finding[] => []);
  if (page.lines.length === 0 || (transcription.texts.length === 0 && !transcription.found)) return findings;
  const comparison = new Comparison(
    page,
    found.map((one) => one?.match),
    transcription,
  );
  for (const [at, finding] of [...skippedText(comparison), ...inventedText(comparison)]) {
    if (finding.text.length > LONGEST_TEXT)
      finding.text = `${finding.text.slice(0, LONGEST_TEXT).toWellFormed()}…`;
    findings[at].push(finding);
  }
  return findings;
}

/** Keeps the findings for the review. Only a line that gets text has a note, so it takes those of the lines after it. */
export function noteFindings(findings: Finding[][], lines: Line[], insertions: Map<Line, Insertion>): void {
  const inserted = lines.map((line) => (line.inserted?.reviewed ? undefined : insertions.get(line)));
  let carrier = inserted.find(Boolean);
  findings.forEach((own, at) => {
    carrier = inserted[at] ?? carrier;
    if (carrier && own.length > 0) (carrier.findings ??= []).push(...own);
  });
}
