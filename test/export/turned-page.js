// A page with one line at any angle. Its letters are bars, so that a crop can be compared with the line as it was drawn.
import sharp from 'sharp';

export const [SIDE, LENGTH, HEIGHT] = [400, 300, 30];
/** From the line's top left corner. The tall bar and the accent are at its start, and the descender at its end. */
const LETTERS = `<path d="M6 2h10v22H6zM30 10h120v14H30zM32 2h12v5H32zM170 10h100v14H170zM282 10h12v19h-12z"/>`;
export const OUTLINE = [
  [0, 0],
  [LENGTH, 0],
  [LENGTH, HEIGHT],
  [0, HEIGHT],
];
export const BASELINE = [
  [0, 24],
  [LENGTH, 24],
];

const picture = (width, height, body) =>
  sharp(
    Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${body}</svg>`),
  )
    .flatten({ background: 'white' })
    .toColourspace('b-w')
    .png()
    .toBuffer();

/** The scan of a drawing in the line's frame, which must be turned clockwise by `angle`. */
export function turnedDrawing(angle, drawing) {
  const place = `translate(${SIDE / 2} ${SIDE / 2}) rotate(${-angle}) translate(${-LENGTH / 2} ${-HEIGHT / 2})`;
  return picture(SIDE, SIDE, `<g transform="${place}">${drawing}</g>`);
}

/** `rows` are where lines lie, in the line's frame. */
export const turnedScan = (angle, rows = [0]) =>
  turnedDrawing(angle, rows.map((y) => `<g transform="translate(0 ${y})">${LETTERS}</g>`).join(''));

export const uprightLine = () => picture(LENGTH, HEIGHT, LETTERS);

/** Where points of the line lie on that scan. */
export function onScan(points, angle) {
  const [cos, sin] = [Math.cos, Math.sin].map((of) => of((angle * Math.PI) / 180));
  return points
    .map(([x, y]) => [x - LENGTH / 2, y - HEIGHT / 2])
    .map(([x, y]) => [SIDE / 2 + x * cos + y * sin, SIDE / 2 - x * sin + y * cos].map(Math.round));
}

/** Merged PAGE. `page`, `outer` and `region` are the attributes of the three elements around the line. */
export function pageWith({ outline, baseline, text = 'the mill', page = '', outer = '', region = '' }) {
  const whole = `<Coords points="0,0 ${SIDE},0 ${SIDE},${SIDE} 0,${SIDE}"/>`;
  return `<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">
<Page imageFilename="p.png" imageWidth="${SIDE}" imageHeight="${SIDE}" ${page}>
<TableRegion id="t" ${outer}>${whole}<TextRegion id="r" ${region}>${whole}
<TextLine id="l"><Coords points="${outline.join(' ')}"/>${baseline ? `<Baseline points="${baseline.join(' ')}"/>` : ''}
<TextEquiv index="0" conf="1" dataType="other" dataTypeDetails="GT/l"><Unicode>${text}</Unicode></TextEquiv>
</TextLine></TextRegion></TableRegion></Page></PcGts>`;
}

/** Expects two images to show the same, but for a pixel or two of margin. */
export async function expectSameLine(image, expected) {
  const [one, other] = await Promise.all(
    [image, expected].map((each) =>
      sharp(each).toColourspace('b-w').raw().toBuffer({ resolveWithObject: true }),
    ),
  );
  const { width, height } = other.info;
  expect(Math.max(Math.abs(one.info.width - width), Math.abs(one.info.height - height))).toBeLessThanOrEqual(
    3,
  );
  const differenceAt = ([dx, dy]) =>
    other.data.reduce((sum, value, at) => {
      const [x, y] = [(at % width) + dx, Math.floor(at / width) + dy];
      const own = x >= 0 && x < one.info.width ? one.data[y * one.info.width + x] : undefined;
      return sum + Math.abs(value - (own ?? 255));
    }, 0) / other.data.length;
  const shifts = [-2, -1, 0, 1, 2].flatMap((dx, _, all) => all.map((dy) => [dx, dy]));
  expect(Math.min(...shifts.map(differenceAt))).toBeLessThan(12);
}
