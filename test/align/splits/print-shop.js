// Invents a language, sets it in lines and misreads them. The same seed always gives the same text.

const ONSETS = 'b d f g h k l m n p r s t v w z br ch fl gr sp st tr'.split(' ');
const VOWELS = 'a e e i o u au ei'.split(' ');
const CODAS = ['', '', '', 'n', 'n', 'r', 's', 'l', 't', 'nd'];
const MISREADINGS = { e: 'c', s: 'f', n: 'u', u: 'n', i: 'l', h: 'b', t: 'r', a: 'o', m: 'rn' };

export function printShop(seed, vocabularySize = 5000) {
  let state = seed;
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const pick = (list) => list[Math.floor(random() * list.length)];
  const times = (count, make) => Array.from({ length: count }, make);
  const syllable = () => pick(ONSETS) + pick(VOWELS) + pick(CODAS);
  const vocabulary = times(vocabularySize, (_, rank) => times(rank < 30 ? 1 : pick([1, 2, 2, 3]), syllable));
  // As in a real language, a word is about as rare as its rank is high.
  const word = () => vocabulary[Math.floor(vocabularySize ** random()) - 1];

  /** Returns running text, and the lines it is printed in. */
  function paragraph(lineCount, width = 45) {
    const [words, lines] = [[], []];
    for (let line = ''; lines.length < lineCount;) {
      const parts = [...word()];
      parts.push(parts.pop() + pick([...'.,', ...times(14, () => '')]));
      words.push(parts.join(''));
      if (line.length + words.at(-1).length < width) line += `${words.at(-1)} `;
      else if (parts.length > 1 && lines.length + 1 < lineCount) {
        lines.push(`${line}${parts[0]}-`);
        line = `${parts.slice(1).join('')} `;
      } else {
        lines.push(line + words.at(-1));
        line = '';
      }
    }
    return { text: words.join(' '), lines };
  }

  /** Returns the paragraphs as items, and their lines. */
  function page(paragraphCount, linesEach = 8) {
    const paragraphs = times(paragraphCount, () => paragraph(linesEach));
    return { items: paragraphs.map(({ text }) => text), lines: paragraphs.flatMap(({ lines }) => lines) };
  }

  const wrong = (letter) => pick([MISREADINGS[letter] ?? 'i', MISREADINGS[letter] ?? '.', '', `${letter}'`]);
  const misread = (line, rate = 0.06) =>
    line.replace(/[a-z]/g, (letter) => (random() < rate ? wrong(letter) : letter));

  return { random, paragraph, page, misread };
}
