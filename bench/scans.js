// From a scanned PDF to a searchable one: memory by the number of pages, and our time beside Tesseract's.
// It needs Tesseract and a serif font. Run `npm run build` first; see docs/scans.md.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import sharp from 'sharp';
import { inProject, measure, ours, rounded, scratchFolder } from './support/measure.js';

/** A page is A5 at 300 dpi. */
const PAGE = { width: 1748, height: 2480, dpi: 300, lines: 34, characters: 56 };

const { values } = parseArgs({ options: { pages: { type: 'string', default: '30,300' } } });
const counts = values.pages.split(',').map(Number);
const words = fs.readFileSync(inProject('docs/report.md'), 'utf8').match(/\b[a-z]{2,12}\b/g);

let seed = 1;
const random = (below) => (seed = (seed * 48271) % 2147483647) % below;

function randomLine() {
  let line = words[random(words.length)];
  while (line.length < PAGE.characters) line += ` ${words[random(words.length)]}`;
  return line;
}

/** The paper has grain, so that a page's JPEG is as large as that of a real scan. */
const paper = await sharp({
  create: {
    width: PAGE.width,
    height: PAGE.height,
    channels: 3,
    noise: { type: 'gaussian', mean: 225, sigma: 6 },
  },
})
  .raw()
  .toBuffer({ resolveWithObject: true });

function scanOf(lines) {
  const texts = lines.map((line, at) => `<text x="140" y="${220 + 62 * at}">${line}</text>`);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${PAGE.width}" height="${PAGE.height}" font-family="serif" font-size="40">${texts.join('')}</svg>`;
  return sharp(paper.data, { raw: paper.info })
    .composite([{ input: Buffer.from(svg) }])
    .jpeg()
    .toBuffer();
}

/** Writes a PDF that has nothing but a JPEG on each page, as a scanner does. */
function writePdf(file, scans) {
  const [width, height] = [PAGE.width, PAGE.height].map((pixels) => (72 * pixels) / PAGE.dpi);
  const stream = (entries, data) => [`<<${entries} /Length ${data.length}>>\nstream\n`, data, '\nendstream'];
  const image = `/Subtype /Image /Width ${PAGE.width} /Height ${PAGE.height} /ColorSpace /DeviceRGB /BitsPerComponent 8 /Filter /DCTDecode`;
  const objects = [
    ['<</Type /Catalog /Pages 2 0 R>>'],
    [
      `<</Type /Pages /Count ${scans.length} /Kids [${scans.map((_, at) => `${4 + 2 * at} 0 R`).join(' ')}]>>`,
    ],
    stream('', `${width} 0 0 ${height} 0 0 cm /Scan Do`),
    ...scans.flatMap((scan, at) => [
      [
        `<</Type /Page /Parent 2 0 R /MediaBox [0 0 ${width} ${height}] /Contents 3 0 R /Resources <</XObject <</Scan ${5 + 2 * at} 0 R>>>>>>`,
      ],
      stream(image, scan),
    ]),
  ];
  fs.writeFileSync(file, '%PDF-1.4\n');
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((parts, at) => {
    table += `${String(fs.statSync(file).size).padStart(10, '0')} 00000 n \n`;
    for (const part of [`${at + 1} 0 obj\n`, ...parts, '\nendobj\n']) fs.appendFileSync(file, part);
  });
  const trailer = `trailer\n<</Size ${objects.length + 1} /Root 1 0 R>>\nstartxref\n${fs.statSync(file).size}\n%%EOF\n`;
  fs.appendFileSync(file, table + trailer);
}

const pages = [];
for (let at = 0; at < Math.max(...counts); at++) {
  const lines = Array.from({ length: PAGE.lines }, randomLine);
  pages.push({ text: lines.join(' '), scan: await scanOf(lines) });
}

const folder = scratchFolder();
const rows = counts.map((count) => {
  const book = pages.slice(0, count);
  writePdf(
    path.join(folder, 'book.pdf'),
    book.map(({ scan }) => scan),
  );
  fs.writeFileSync(path.join(folder, 'book.md'), book.map(({ text }) => text).join('\n\n'));
  const merge = [...ours('nmalign'), 'merge', 'book.pdf', 'book.md', '-o', 'out.pdf', '--overwrite'];
  // The last row of the shell's `times` has the CPU time of all processes that it has started, with Tesseract's.
  const { stdout, cpuSeconds, megabytes } = measure(['bash', '-ec', '"$@"; times', 'bash', ...merge], folder);
  const times = [
    ...stdout
      .trim()
      .split('\n')
      .at(-1)
      .matchAll(/(\d+)m([\d.]+)s/g),
  ];
  const tesseract = times.reduce(
    (sum, [, minutes, seconds]) => sum + 60 * minutes + Number(seconds),
    -cpuSeconds,
  );
  const row = {
    pages: count,
    'PDF, MB': rounded(fs.statSync(path.join(folder, 'book.pdf')).size / 1e6),
    'lines matched': /lines: (\d+ of \d+)/.exec(stdout)[1],
    'our memory, MB': rounded(megabytes),
    'our CPU, s': rounded(cpuSeconds),
    "Tesseract's CPU, s": rounded(tesseract),
    'our share': rounded(cpuSeconds / tesseract),
  };
  console.table([row]);
  return row;
});
const [first, last] = [rows[0], rows.at(-1)];
console.log(
  `memory at ${last.pages} pages: ${rounded(last['our memory, MB'] / first['our memory, MB'])} times that at ${first.pages}`,
);
