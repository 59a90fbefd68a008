// Makes random editions together with the pages that they were printed on.
import { randomFrom } from '../../bench/witnesses/random.js';
import { tei } from './samples.js';

const PROLOG = `<?xml version="1.0" encoding="UTF-8"?>\r\n<!DOCTYPE TEI [<!ENTITY ae "&#228;"><!ENTITY sch "sch">]>\n<!-- <lb/> -->`;
const SYLLABLES = 'ba den ki lor mu nas po rit sel tu vam wo zer gri fla hon je cum dix ä sch'.split(' ');
const ENTITIES = { ä: ['&ae;', '&#xE4;', 'ä'], sch: ['&sch;', '<![CDATA[sch]]>', '<c>sch</c>'] };
const PHRASES = ['hi', 'seg', 'persName', 'foreign', 'ref', 'unclear', 'add'];
const SILENT = [
  '<!-- a <b> & c -->',
  '<?editor see?>',
  '<anchor/>',
  '<note type="editorial">not printed</note>',
];
const BLANKS = [' ', ' ', ' ', ' ', '\n  ', '\r\n', '\t', '&#32;'];
const WIDTH = 40;
const HEIGHT = 9;

/**
 * Returns an `edition` without breaks and its `pages`. `starts` gives for each line of each page the range of the source in
 * which its `lb` belongs: after the syllable before, and not after its own first one.
 */
export function generate(seed) {
  const { below, chance, pick } = randomFrom(seed);
  function times(count, make) {
    for (let at = 0; at < count; at++) make(at);
  }
  let source = '';
  let flow = [];
  const main = flow;
  const write = (markup) => void (source += markup);
  const inside = (name, content, attributes = '') => (
    write(`<${name}${attributes}>`),
    content(),
    write(`</${name}>`)
  );
  const syllables = (count) => Array.from({ length: count }, () => pick(SYLLABLES));
  const unprinted = () => write(syllables(3 + below(5)).join(''));

  function word() {
    syllables(1 + below(4)).forEach((text, at) => {
      const start = source.length;
      write(pick(ENTITIES[text] ?? [text]));
      flow.push({ text, start, end: source.length, startsWord: at === 0 });
      if (chance(0.02)) write(pick(SILENT));
    });
  }

  function readings(name, printed, other, depth) {
    const parts = [
      () => inside(printed, () => phrases(2 + below(3), depth + 1)),
      () => inside(other, unprinted),
    ];
    const [first, second] = printed === 'rdg' || (name === 'choice' && chance(0.5)) ? parts.reverse() : parts;
    inside(name, () => (first(), write(pick(['', '\n '])), second()));
  }

  function note() {
    const outer = flow;
    flow = [];
    inside('note', () => phrases(3 + below(10), 2), ' place="foot"');
    outer.at(-1).note = flow;
    flow = outer;
  }

  function phrases(count, depth = 0) {
    times(count, (at) => {
      if (at > 0) write(pick(BLANKS));
      const kind = depth < 3 ? below(30) : Infinity;
      if (kind < 4) inside(pick(PHRASES), () => phrases(1 + below(4), depth + 1), pick(['', " rend='it'"]));
      else if (kind === 4 && depth === 0)
        readings(
          'choice',
          ...pick([
            ['sic', 'corr'],
            ['orig', 'reg'],
            ['corr', 'sic'],
          ]),
          depth,
        );
      else if (kind === 5 && depth === 0)
        readings(
          'app',
          ...pick([
            ['lem', 'rdg'],
            ['rdg', 'lem'],
          ]),
          depth,
        );
      else word();
      if (kind === 6 && depth === 0) note();
    });
  }

  function block(name, count) {
    const first = flow.length;
    inside(name, () => phrases(count));
    flow[first].startsBlock = true;
    write(pick(['', '\n']));
  }

  inside('div', () => {
    block('head', 3);
    times(4, () => {
      const kind = below(6);
      if (kind === 0) inside('lg', () => times(3, () => block('l', 4)));
      else if (kind === 1) inside('list', () => times(2, () => block('item', 8)));
      else block('p', 15 + below(25));
    });
  });

  const edition = tei(source, { prolog: PROLOG });
  const shift = edition.indexOf('<body>') + '<body>'.length;
  const lines = linesOf(main, chance);
  const pages = [];
  for (let first = 0; first < lines.length; first += HEIGHT) {
    const own = lines.slice(first, first + HEIGHT);
    pages.push([...own, ...own.flatMap(({ notes }) => notes.flatMap((note) => linesOf(note, chance)))]);
  }
  return {
    edition,
    pages: pages.map((page) => page.map(({ text }) => text)),
    starts: pages.map((page) => page.map(({ after, start }) => [after + shift, start + shift])),
  };
}

function linesOf(syllables, chance) {
  const lines = [];
  syllables.forEach(({ text, start, startsWord, startsBlock, note }, at) => {
    let line = lines.at(-1);
    const isFull = line?.text.length > WIDTH && (startsWord || chance(0.5));
    if (!line || startsBlock || isFull) {
      if (line && !startsWord) line.text += '-';
      lines.push((line = { text: '', notes: [], start, after: syllables[at - 1]?.end ?? 0 }));
    } else if (startsWord) line.text += ' ';
    line.text += text;
    if (note) line.notes.push(note);
  });
  return lines;
}
