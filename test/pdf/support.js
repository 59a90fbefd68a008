import path from 'node:path';
import sharp from 'sharp';
import { nmalign, projectRoot, run, tempFolder } from '../support/commands.js';

/** Gives what pdf.js sees in a PDF, and each page's text as one string. */
export async function view(file, ...phrases) {
  const { status, stdout, stderr } = await run(process.execPath, [
    path.join(projectRoot, 'test/pdf/view-pdf.js'),
    file,
    ...phrases,
  ]);
  if (status !== 0) throw new Error(stderr);
  const seen = JSON.parse(stdout);
  return { ...seen, texts: seen.pages.map((runs) => runs.map(({ text }) => text).join(' ')) };
}

export function folderOf(files) {
  const cwd = tempFolder(files);
  const at = (name) => path.join(cwd, name);
  return { cwd, at, run: (args, env) => nmalign(args.split(' '), { cwd, env }) };
}

export const paper = (width = 1000, height = 1000) =>
  sharp({ create: { width, height, channels: 3, background: '#eed' } });

/** A page of 1000 by 1000 pixels. A line is its text, or has `text`, `box`, `confidence` and `angle`. */
export function hocrOf(lines, image = 'p.png') {
  const spans = lines.map((given, at) => {
    const line = typeof given === 'string' ? { text: given } : given;
    const {
      text,
      confidence = 90,
      angle,
      box = [100, 100 + 50 * at, 100 + 16 * text.length, 140 + 50 * at],
    } = line;
    const title = `bbox ${box.join(' ')}; x_wconf ${confidence}${angle ? `; textangle ${angle}` : ''}`;
    return `<span class="ocr_line" id="l${at}" title="${title}">${text}</span>`;
  });
  return `<html><body><div class="ocr_page" title='image "${image}"; bbox 0 0 1000 1000'>${spans.join('\n')}</div></body></html>`;
}

const streamOf = (entries, data) => `<<${entries} /Length ${data.length}>>\nstream\n${data}\nendstream`;

export const SCAN = 'q 500 0 0 500 0 0 cm /Scan Do Q';
export const showing = (text, mode = 0) => `BT /Old 20 Tf ${mode} Tr 50 50 Td (${text}) Tj ET`;

/**
 * A PDF with a title and a bookmark, whose pages are 500 points square. A page has its `content`, which may draw
 * `/Scan` and `/Form`, the content of that `form`, and further `entries`.
 */
export function pdfOf(pages, { jpeg, size = [1000, 1000], trailer = '' }) {
  const pageNumber = (at) => 8 + 3 * at;
  const objects = [
    '<</Type /Catalog /Pages 2 0 R /Outlines 3 0 R>>',
    `<</Type /Pages /MediaBox [0 0 500 500] /Count ${pages.length} /Kids [${pages.map((_, at) => `${pageNumber(at)} 0 R`).join(' ')}]>>`,
    '<</Type /Outlines /First 4 0 R /Last 4 0 R /Count 1>>',
    '<</Title (Of Mills) /Parent 3 0 R /Dest [8 0 R /Fit]>>',
    '<</Title (The Miller \\(revised\\))>>',
    '<</Type /Font /Subtype /Type1 /BaseFont /Helvetica>>',
    streamOf(
      `/Subtype /Image /Width ${size[0]} /Height ${size[1]} /ColorSpace /DeviceRGB /BitsPerComponent 8 /Filter /DCTDecode`,
      jpeg.toString('latin1'),
    ),
    ...pages.flatMap(({ content = SCAN, form = '', entries = '' }, at) => {
      const resources = `<</Font <</Old 6 0 R>> /ExtGState <</Clear <</ca 0>>>> /XObject <</Scan 7 0 R /Form ${pageNumber(at) + 2} 0 R>>>>`;
      return [
        `<</Type /Page /Parent 2 0 R /Resources ${resources} /Contents ${pageNumber(at) + 1} 0 R ${entries}>>`,
        streamOf('', content),
        streamOf('/Subtype /Form /BBox [0 0 500 500] /Resources <</Font <</Old 6 0 R>>>>', form),
      ];
    }),
  ];
  let text = '%PDF-1.4\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((object, at) => {
    table += `${String(text.length).padStart(10, '0')} 00000 n \n`;
    text += `${at + 1} 0 obj\n${object}\nendobj\n`;
  });
  const end = `trailer\n<</Size ${objects.length + 1} /Root 1 0 R /Info 5 0 R ${trailer}>>\nstartxref\n${text.length}\n%%EOF\n`;
  return Buffer.from(text + table + end, 'latin1');
}

export const OCR = ['the rnill ftands by the fea', 'and the wheeI turns a11 day', 'when the tide is runuing'];
export const GT = ['the mill stands by the sea', 'and the wheel turns all day', 'when the tide is running'];
