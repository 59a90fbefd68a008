// Invisible text needs no shapes. One empty glyph stands for every character, and a table tells viewers which is meant.
import { InputError } from '../../base/errors.js';
import { dictionary } from '../file/syntax.js';
import type { PdfWriter } from '../file/writer.js';

/** These are the glyph's measures as shares of the font size. */
export const GLYPH = { width: 0.5, ascent: 0.8, descent: 0.2 };
const EM = 1000;
const [WIDTH, ASCENT, DESCENT] = [GLYPH.width, GLYPH.ascent, -GLYPH.descent].map((share) => share * EM);
const NAME = '/NmalignInvisible';
const MOST_CODES = 0xfffe;
/** Some viewers take the code 32 for a blank whatever the table says, so the blank has it and all others follow. */
const BLANK = 32;
const SYMBOLIC = 4;

/** Gives each character a code when it is first used. The font is written last, when all are known. */
export class InvisibleFont {
  readonly reference: string;
  private readonly codes = new Map([[' ', BLANK]]);

  constructor(private readonly writer: PdfWriter) {
    this.reference = writer.reserve();
  }

  /** Gives a PDF string that shows the characters. */
  encode(characters: string[]): string {
    for (const character of characters)
      if (!this.codes.has(character)) this.codes.set(character, BLANK + this.codes.size);
    if (BLANK + this.codes.size > MOST_CODES)
      throw new InputError('has too many different characters for one font');
    return `<${characters.map((character) => hex(this.codes.get(character)!)).join('')}>`;
  }

  async write(): Promise<void> {
    const { writer } = this;
    const program = trueTypeFont();
    const descriptor = dictionary({
      Type: '/FontDescriptor',
      FontName: NAME,
      Flags: SYMBOLIC,
      FontBBox: `[0 ${DESCENT} ${WIDTH} ${ASCENT}]`,
      ItalicAngle: 0,
      Ascent: ASCENT,
      Descent: DESCENT,
      CapHeight: ASCENT,
      StemV: 80,
      FontFile2: await writer.addStream(dictionary({ Length1: program.length }), program),
    });
    const glyphs = dictionary({
      Type: '/Font',
      Subtype: '/CIDFontType2',
      BaseFont: NAME,
      CIDSystemInfo: '<</Registry (Adobe) /Ordering (Identity) /Supplement 0>>',
      FontDescriptor: await writer.add(descriptor),
      DW: WIDTH,
      CIDToGIDMap: await writer.addStream(new Map(), '\0\x01'.repeat(BLANK + this.codes.size)),
    });
    const font = dictionary({
      Type: '/Font',
      Subtype: '/Type0',
      BaseFont: NAME,
      Encoding: '/Identity-H',
      DescendantFonts: [await writer.add(glyphs)],
      ToUnicode: await writer.addStream(new Map(), this.toUnicode()),
    });
    await writer.add(font, this.reference);
  }

  /** This CMap has the form that ISO 32000-1, 9.10.3, lays down. A block may have 100 entries. */
  private toUnicode(): string {
    const entries = [...this.codes].map(
      ([character, code]) => `<${hex(code)}> <${Buffer.from(character, 'utf16le').swap16().toString('hex')}>`,
    );
    const blocks = [];
    for (let block; (block = entries.splice(0, 100)).length > 0;)
      blocks.push(`${block.length} beginbfchar`, ...block, 'endbfchar');
    return [
      '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
      '/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def',
      '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
      '1 begincodespacerange <0000> <ffff> endcodespacerange',
      ...blocks,
      'endcmap CMapName currentdict /CMap defineresource pop end end',
    ].join('\n');
  }
}

const hex = (code: number) => code.toString(16).padStart(4, '0');

const shorts = (...values: number[]) => Buffer.from(Uint16Array.from(values).buffer).swap16();
const longs = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer).swap32();
const zeros = (count: number): number[] => Array(count).fill(0);

/** Builds a font with the tables that PDF requires. Glyph 0 is the missing glyph, and glyph 1 is ours. */
function trueTypeFont(): Buffer {
  const box = [0, DESCENT, WIDTH, ASCENT];
  // PDFium takes the height of a selection from the glyph's outline. A diagonal has the full height and no area.
  const diagonal = shorts(1, ...box, 1, 0, 0x0101, 0, WIDTH, DESCENT, ASCENT - DESCENT);
  const tables = Object.entries({
    glyf: diagonal,
    head: shorts(1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 3, EM, ...zeros(8), ...box, 0, 1, 2, 0, 0),
    hhea: shorts(1, 0, ASCENT, DESCENT, 0, WIDTH, 0, 0, WIDTH, 1, ...zeros(7), 2),
    hmtx: shorts(WIDTH, 0, WIDTH, 0),
    loca: shorts(0, 0, diagonal.length / 2),
    maxp: shorts(1, 0, 2, 2, 1, 0, 0, 1, ...zeros(8)),
  });
  const bodies = tables.map(([, table]) => Buffer.concat([table], 4 * Math.ceil(table.length / 4)));
  let offset = 12 + 16 * tables.length;
  const directory = tables.flatMap(([tag, { length }], at) => {
    const sum = bodies[at].reduce((total, byte, index) => total + byte * 256 ** (3 - (index % 4)), 0);
    offset += bodies[at].length;
    return [Buffer.from(tag), longs(sum, offset - bodies[at].length, length)];
  });
  return Buffer.concat([
    shorts(1, 0, tables.length, 64, 2, 16 * tables.length - 64),
    ...directory,
    ...bodies,
  ]);
}
