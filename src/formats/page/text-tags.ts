import { diffText } from '../../text/diff.js';
import type { XmlElement } from '../xml/element.js';

/** Transkribus marks a stretch of a line in `@custom`, as in `person {offset:4; length:6;}`. */
const TEXT_TAG = /(?<![\w-])([\w-]+\s*\{\s*)offset:(\d+);(\s*)length:(\d+);([^{}]*\}) ?/g;

/** Keeps such tags on their words when a line's text changes. A tag whose text is gone goes too. */
export function moveTextTags(line: XmlElement, before: string, after: string): void {
  const { custom } = line.attributes;
  if (!custom?.includes('offset:') || before === after) return;
  const places = placesAfterChange(before, after);
  const placeOf = (offset: number) => places[offset] ?? after.length;
  const moved = custom.replace(TEXT_TAG, (_, head, offset, gap, length, rest) => {
    const [start, end] = [placeOf(Number(offset)), placeOf(Number(offset) + Number(length))];
    return start === end && Number(length) > 0
      ? ''
      : `${head}offset:${start};${gap}length:${end - start};${rest} `;
  });
  line.setAttribute('custom', moved.trimEnd());
}

/** For each UTF-16 offset in `before`, the one in `after`. */
function placesAfterChange(before: string, after: string): number[] {
  const places: number[] = [];
  let place = 0;
  for (const { kind, text } of diffText(before, after)) {
    if (kind !== 'added')
      for (let at = 0; at < text.length; at++) places.push(place + (kind === 'same' ? at : 0));
    if (kind !== 'removed') place += text.length;
  }
  return places;
}
