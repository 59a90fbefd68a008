import type { Finding } from '../../formats/types.js';

/** `--json` gives a page's findings in this form. */
export interface FindingsByKind {
  perhapsInvented: Omit<Finding, 'kind'>[];
  perhapsSkipped: Omit<Finding, 'kind'>[];
}

/** A row of the summary quotes so many findings, and so many characters of each. */
const QUOTED = { findings: 3, characters: 60 };

export function findingsByKind(findings: Finding[]): FindingsByKind {
  const ofKind = (wanted: Finding['kind']) =>
    findings.flatMap(({ kind, ...rest }) => (kind === wanted ? rest : []));
  return { perhapsInvented: ofKind('invented'), perhapsSkipped: ofKind('skipped') };
}

/** Gives a row for each kind of finding that a page has. */
export function describeFindings({ perhapsInvented, perhapsSkipped }: FindingsByKind): string[] {
  return [
    ...row('perhaps invented, as the scan does not show it', perhapsInvented),
    ...row('perhaps skipped, as the transcription lacks it', perhapsSkipped),
  ];
}

function row(heading: string, findings: Omit<Finding, 'kind'>[]): string[] {
  const quotes = findings
    .slice(0, QUOTED.findings)
    .map(({ text, ocr }) => (ocr ? `${quote(text)} for ${quote(ocr)}` : quote(text)));
  const rest = findings.length - quotes.length;
  return quotes.length > 0 ? [`${heading}: ${quotes.join(', ')}${rest > 0 ? ` and ${rest} more` : ''}`] : [];
}

function quote(text: string): string {
  return `"${text.length > QUOTED.characters ? `${text.slice(0, QUOTED.characters).toWellFormed()}…` : text}"`;
}
