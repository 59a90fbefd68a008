// Sets a page of the corpus in type and wears it down, keeping the place of every word.
import sharp from 'sharp';

const PAGE = { width: 1300, height: 1500, top: 150, left: 90, gutter: 44, dpi: 300 };
const NOTE = { scale: 0.8, width: 220, gap: 26 };
/** A word is broken only if the line would otherwise fall short by more than this many ems. */
const SLACK = 1.2;
const SYLLABLE_END = /(?<=\p{L}[aeiouy][lmnrſs]?)(?=[bcdfgklmnprtvſ][aeiou]\p{L}{2})/gu;

const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

const widths = new Map();
async function widthOf(text, { family, size }) {
  const key = `${family} ${text}`;
  if (!widths.has(key)) {
    const image = sharp({ text: { text: escape(text), font: `${family}, 100`, dpi: 72 } });
    widths.set(key, (await image.metadata()).width / 100);
  }
  return widths.get(key) * size;
}

const blankOf = ({ family, size }) => (family.includes('Mono') ? 0.7 : 0.33) * size;
const widthsOf = (words, font) => Promise.all(words.map((word) => widthOf(word, font)));
const lengthOf = async (words, font) => sum(await widthsOf(words, font)) + (words.length - 1) * blankOf(font);

/** Breaks a paragraph greedily into lines of words, and hyphenates by a rough rule. */
async function breakLines(text, font, width) {
  const lines = [[]];
  for (let word of text.split(' ')) {
    const line = lines.at(-1);
    if (line.length > 0 && (await lengthOf([...line, word], font)) > width) {
      const isShort = width - (await lengthOf(line, font)) > SLACK * font.size;
      const cuts = isShort && !word.includes('-') ? [...word.matchAll(SYLLABLE_END)] : [];
      for (const { index } of cuts.reverse()) {
        if ((await lengthOf([...line, `${word.slice(0, index)}-`], font)) > width) continue;
        line.push(`${word.slice(0, index)}-`);
        word = word.slice(index);
        break;
      }
      lines.push([]);
    }
    lines.at(-1).push(word);
  }
  return lines;
}

/** Places words on a baseline. `align` is the share of the spare room that goes to their left, or "justify". */
async function setLine(texts, font, { left, width, baseline, align = 0 }) {
  const spare = width - (await lengthOf(texts, font));
  const blank = blankOf(font) + (align === 'justify' ? spare / Math.max(1, texts.length - 1) : 0);
  let x = left + (align === 'justify' ? 0 : align * spare);
  const words = (await widthsOf(texts, font)).map((wordWidth, at) => {
    const word = { text: texts[at], left: x, right: x + wordWidth };
    x += wordWidth + blank;
    return word;
  });
  const box = [words[0].left, baseline - 0.85 * font.size, words.at(-1).right, baseline + 0.3 * font.size];
  return { text: texts.join(' '), words, box, baseline, font };
}

/** Gives the lines of page `number` in reading order, each with its `text`, `region`, `box` and `words`. */
export async function typeset(blocks, number, { font, width, head, isRagged = false }) {
  const small = { ...font, size: NOTE.scale * font.size };
  const pitch = 1.3 * font.size;
  const hasColumns = blocks.some(({ type }) => type === 'column');
  const frame = { left: PAGE.left, width, baseline: PAGE.top - 1.6 * pitch };
  const regions = [
    [await setLine(head[number % head.length].split(' '), small, { ...frame, align: 0.5 })],
    [await setLine([String(number)], small, { ...frame, align: number % 2 })],
  ];
  const notes = [];
  Object.assign(frame, { baseline: PAGE.top, width: hasColumns ? (width - PAGE.gutter) / 2 : width });

  async function setParagraph(text, face, place, align) {
    const broken = await breakLines(text, face, place.width);
    const lines = [];
    for (const [at, words] of broken.entries()) {
      const isJustified = align === 'justify' && !isRagged && at < broken.length - 1;
      lines.push(await setLine(words, face, { ...place, align: isJustified ? align : Number(align) || 0 }));
      place.baseline += 1.3 * face.size;
    }
    return lines;
  }

  async function setRow(row) {
    const cells = row.split(' | ');
    const cellWidth = frame.width / (cells.length + 0.3);
    const lines = [];
    for (const [at, cell] of cells.entries()) {
      const place = { ...frame, left: frame.left + (at && at + 0.3) * cellWidth, width: cellWidth };
      lines.push(await setLine(cell.split(' '), font, { ...place, align: at ? 1 : 0 }));
    }
    frame.baseline += pitch;
    return lines;
  }

  for (const { type, rows } of blocks) {
    if (type === 'column') {
      Object.assign(frame, { left: frame.left + frame.width + PAGE.gutter, baseline: PAGE.top });
    } else if (type === 'margin') {
      const place = { ...frame, left: frame.left + width + NOTE.gap, width: NOTE.width };
      notes.push(await setParagraph(rows[0], { ...small, style: 'italic' }, place, 0));
    } else if (type === 'table') {
      for (const row of rows) regions.push(await setRow(row));
    } else {
      const align = { heading: 0.5, right: 1, catchword: 1, verse: 0, text: 'justify', footnote: 'justify' }[
        type
      ];
      const lines = [];
      for (const row of rows)
        lines.push(...(await setParagraph(row, type === 'footnote' ? small : font, frame, align)));
      regions.push(lines);
    }
    if (type !== 'column' && type !== 'margin') frame.baseline += 0.4 * pitch;
    if (frame.baseline > PAGE.height) throw new Error(`page ${number} has more text than fits`);
  }
  return [...regions, ...notes].flatMap((lines, at) =>
    lines.map((line) => ({ ...line, region: `r${at + 1}` })),
  );
}

/** Gives a bilevel PNG of the lines. `blur` spreads the ink, `noise` frays it, and `fading` thins it in patches. */
export async function scan(lines, { blur, noise, fading }, seed) {
  const texts = lines.flatMap(({ words, baseline, font: { family, size, style = 'normal' } }) =>
    words.map(
      ({ text, left }) =>
        `<text x="${left}" y="${baseline}" font-family="${family}" font-size="${size}" font-style="${style}">${escape(text)}</text>`,
    ),
  );
  const { width, height, dpi } = PAGE;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${texts.join('')}</svg>`;
  const clean = await sharp(Buffer.from(svg)).flatten({ background: 'white' }).png().toBuffer();
  const pixels = await sharp(clean).greyscale().blur(blur).raw().toBuffer();
  let state = seed;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const worn = pixels.map((grey, at) => {
    const patch = Math.sin((at % width) / 130 + seed) * Math.sin(at / width / 90 + 2 * seed);
    return grey < 250 && grey + fading * patch + (random() - 0.5) * noise < 160 ? 0 : 255;
  });
  return sharp(worn, { raw: { width, height, channels: 1 } })
    .withDensity(dpi)
    .png()
    .toBuffer();
}
