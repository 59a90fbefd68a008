// A seeded review of one page in two tabs. The store's own test and the browser's test each bring their tabs.
import fc from 'fast-check';

/** Every word is unique, so that one which is lost or doubled shows. */
export const RANDOM_LINES = [...'abcd'].map((name) => [1, 2, 3, 4].map((word) => name + word).join(' '));
const KINDS = ['accept', 'type', 'type', 'move', 'move', 'race', 'undo', 'undo', 'undo', 'redo', 'reload'];

const wordsIn = (texts) => texts.flatMap((text) => text.split(' '));
const allWords = (lines) => new Set(wordsIn(lines.flatMap(({ text, rivals }) => [text, ...rivals])));

/**
 * A tab has `accept(line)`, `type(line, word)`, `confirm()`, `move(line, side)`, `undo()`, `redo()` and `reload()`.
 * `read()` gives `{text, rivals, isChecked}` for each line, once both tabs show the same.
 */
export async function reviewAtRandom(tabs, read, { seed, actions }) {
  const action = fc.record({
    kind: fc.constantFrom(...KINDS),
    who: fc.constantFrom(0, 1),
    line: fc.constantFrom(...RANDOM_LINES.keys()),
    side: fc.constantFrom(1, -1),
  });
  const chosen = new Set();
  /** A tab may take away the words that it has typed, and those that it has seen and decided against. */
  const mayErase = [new Set(), new Set()];
  let lines = await read();
  for (const [at, { kind, who, line, side }] of fc
    .sample(action, { seed, numRuns: actions, unbiased: true })
    .entries()) {
    const [tab, before, typed] = [tabs[who], lines, []];
    const type = (typist) => {
      typed.push(`typed${at}by${typist}`);
      mayErase[typist].add(typed.at(-1));
      return tabs[typist].type(line, typed.at(-1));
    };
    const settles = ['accept', 'type', 'race'].includes(kind);
    if (kind === 'move' && (!before[line + side] || wordsIn([before[line].text]).length < 2)) continue;
    if (settles || kind === 'move') chosen.add(line);
    const overruled = settles ? wordsIn(before[line].rivals) : [];
    for (const word of overruled)
      for (const each of kind === 'race' ? [0, 1] : [who]) mayErase[each].add(word);

    if (kind === 'type' || kind === 'race') {
      await type(who);
      if (kind === 'race') await type(1 - who).then(() => tabs[1 - who].confirm());
      await tab.confirm();
    } else await tab[kind](line, side);

    lines = await read();
    const now = allWords(lines);
    const isErased = (word) =>
      overruled.includes(word) || (/^(undo|redo)$/.test(kind) && mayErase[who].has(word));
    expect({
      step: [seed, at, kind],
      lost: [...allWords(before), ...typed].filter((word) => !now.has(word) && !isErased(word)),
      passedUnseen: lines.flatMap(({ isChecked }, each) => (isChecked && !chosen.has(each) ? each : [])),
      words: wordsIn(lines.map(({ text }) => text)).filter((word) => !word.startsWith('typed')),
    }).toEqual({ step: [seed, at, kind], lost: [], passedUnseen: [], words: wordsIn(RANDOM_LINES) });
  }
}
