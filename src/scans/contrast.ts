// A local threshold takes for paper what has more than 70 % of its brightness, as pencil and faded ink have.

/** So much of a written page is ink at least. The edges are left out, as they may be black. */
const INK_SHARE = 0.003;
const EDGE = 0.15;
const SAMPLE_STEP = 3;
/** Ink is to have this share of the paper's brightness. More than double the contrast would bring out the back's text. */
const INK_BRIGHTNESS = 0.25;
const MOST_GAIN = 2;

/** Darkens the ink of a pale page. A page with black ink is given back as it is. */
export function withDarkInk(grey: Uint8Array, width: number, height: number): Uint8Array {
  const counts = new Uint32Array(256);
  for (let y = Math.floor(EDGE * height); y < (1 - EDGE) * height; y += SAMPLE_STEP)
    for (let x = Math.floor(EDGE * width); x < (1 - EDGE) * width; x += SAMPLE_STEP)
      counts[grey[y * width + x]]++;
  const total = counts.reduce((sum, count) => sum + count);
  const [ink, paper] = [INK_SHARE, 0.5].map((share) => {
    let passed = 0;
    return counts.findIndex((count) => (passed += count) >= share * total);
  });
  const gain = Math.min(MOST_GAIN, ((1 - INK_BRIGHTNESS) * paper) / (paper - ink));
  if (!(gain > 1)) return grey;
  const darker = Uint8ClampedArray.from(counts, (_, value) =>
    Math.min(value, paper - gain * (paper - value)),
  );
  const result = new Uint8Array(grey.length);
  for (let at = 0; at < grey.length; at++) result[at] = darker[grey[at]];
  return result;
}
