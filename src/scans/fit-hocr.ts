import { escapeAttribute } from '../formats/xml/escape.js';

/** Tesseract escapes the quotes in a page's text, so this matches only attributes. */
const TITLE = /(?<=\stitle=)(?:'[^']*'|"[^"]*")/g;
const IMAGE = /(?<=\stitle='image ").*?(?="; bbox )/;
const BOX = /(?<=\bbbox )\d+ \d+ \d+ \d+/;
const LENGTH = /(?<=\b(?:baseline \S+|x_size|x_descenders|x_ascenders) )[-\d.]+/g;

/** Makes Tesseract's hOCR that of a page's own image. Tesseract has read a temporary copy, enlarged by `zoom`. */
export function fitHocr(hocr: string, image: string, zoom: number): string {
  const shrunk = (box: string) =>
    box
      .split(' ')
      .map((value, at) => (at < 2 ? Math.floor : Math.ceil)(Number(value) / zoom))
      .join(' ');
  const name = escapeAttribute(image.replaceAll('"', '%22')).replaceAll("'", '&#39;');
  return hocr
    .replace(TITLE, (title) =>
      title.replace(BOX, shrunk).replace(LENGTH, (length) => String(Number(length) / zoom)),
    )
    .replace(IMAGE, () => name);
}
