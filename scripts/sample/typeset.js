import sharp from 'sharp';

export const PAGE = { width: 1500, height: 1500, dpi: 300 };
const COLUMN = { left: 130, top: 110, width: 960 };
const MARGIN_LEFT = 1125;
const LINE_PITCH = 62;
const INK_SPREAD = 1.15;
const NOISE = 150;

async function renderLine(text, type) {
  const font = `EB Garamond 12 ${type === 'marginalia' ? 'Italic 9.5' : '11.5'}`;
  const image = sharp({ text: { text: text.replaceAll('&', '&amp;'), font, dpi: PAGE.dpi } });
  const { data, info } = await image.negate().png().toBuffer({ resolveWithObject: true });
  return { text, input: data, width: info.width, height: info.height };
}

function leftEdge(type, width) {
  if (type === 'marginalia') return MARGIN_LEFT;
  const share = { header: 0.5, heading: 0.5, 'catch-word': 1 }[type] ?? 0;
  return COLUMN.left + Math.round(share * (COLUMN.width - width));
}

/** Gives each line a `box`, and the page a PNG that looks like a poor scan. */
export async function typeset(regions, seed) {
  let top = COLUMN.top;
  const placed = [];
  for (const { type, texts } of regions) {
    const lines = (await Promise.all(texts.map((text) => renderLine(text, type)))).map((line, at) => {
      const [x, y] = [leftEdge(type, line.width), top + at * LINE_PITCH];
      return { ...line, left: x, top: y, box: [x, y, x + line.width, y + line.height] };
    });
    if (type !== 'marginalia') top += (lines.length + 0.4) * LINE_PITCH;
    top = Math.round(top);
    placed.push({ type, lines });
  }
  const clean = await sharp({ create: { ...PAGE, channels: 3, background: 'white' } })
    .composite(placed.flatMap(({ lines }) => lines.map(({ input, left, top }) => ({ input, left, top }))))
    .png()
    .toBuffer();
  return { regions: placed, image: await wear(clean, seed) };
}

async function wear(png, seed) {
  const pixels = await sharp(png).removeAlpha().greyscale().blur(INK_SPREAD).raw().toBuffer();
  let state = seed;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const worn = pixels.map((grey) => (grey + (random() - 0.5) * NOISE > 165 ? 255 : 0));
  return sharp(worn, { raw: { ...PAGE, channels: 1 } })
    .withDensity(PAGE.dpi)
    .png({ palette: true, colours: 2 })
    .toBuffer();
}
