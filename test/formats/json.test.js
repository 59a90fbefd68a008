import { read } from './samples.js';

function readJson(content, name = 'answer.txt') {
  const warnings = [];
  const text = typeof content === 'string' ? content : JSON.stringify(content, undefined, 1);
  const { pages } = read(text, { asTranscription: true, name, warn: (message) => warnings.push(message) });
  return { pages: pages.map(({ lines }) => lines.map(({ text }) => text).join('|')), warnings };
}
const jsonLines = (...records) => records.map((record) => `${JSON.stringify(record)}\r\n`).join('');

describe("Mistral's JSON", () => {
  const response = {
    model: 'ocr',
    pages: [
      {
        index: 0,
        markdown: '# Tides\n\n![img-0.jpeg](img-0.jpeg)\n\n[tbl-0.html](tbl-0.html)\n\n*ebb*',
        images: [{ id: 'img-0.jpeg', image_annotation: 'a boat' }],
        tables: [
          { id: 'tbl-0.html', content: '<table><tr><td>a</td><td>$&</td></tr></table>' },
          { id: 'tbl-1.md', content: '| b | 2 |' },
        ],
        header: 'Log',
        footer: '\\( ^{1} \\) Ibid.\n7',
      },
      { index: 1, markdown: '', header: null },
      { index: 2, markdown: 'flood' },
    ],
  };
  const pages = ['Log|Tides|a $&|ebb|b 2|¹ Ibid.|7', '', 'flood'];

  test('has its headers, tables and footers in their places', () =>
    expect(readJson(response)).toEqual({ pages, warnings: [] }));

  test('is found in the lines of a batch', () => {
    const line = { custom_id: 'a', response: { body: response } };
    expect(readJson(jsonLines(line, line)).pages).toEqual([...pages, ...pages]);
  });
});

describe("olmOCR's JSON", () => {
  test('is cut into pages by code points', () => {
    const spans = [
      [0, 8, 1],
      [8, 8, 2],
      [8, 13, 3],
    ];
    const record = { id: 'a', text: '**𝔈bb**\nflood', attributes: { pdf_page_numbers: spans } };
    expect(readJson(jsonLines(record))).toEqual({ pages: ['𝔈bb', '', 'flood'], warnings: [] });
  });

  test("may be the model's own answer for each page", () => {
    const answers = ['# Ebb', null].map((text) => ({ primary_language: 'en', natural_text: text }));
    expect(readJson(jsonLines(...answers)).pages).toEqual(['Ebb', '']);
  });
});

describe('other JSON gives its strings in order, with a warning', () => {
  test.each([
    ['keys that are numbers', '{"2": "ebb", "1": ["flood\\nslack", 5, null]}', 'ebb|flood|slack'],
    ['a list', ['* ebb', 'flood'], '* ebb|flood'],
    ['blocks', [{ type: 'title', text: '## Ebb', image: 'data:image/png;base64,AA' }], 'Ebb'],
    ['a fenced answer', 'Here is the JSON:\n```json\n{"a": "ebb"}\n```\nDone.', 'ebb'],
    [
      "a chat API's response",
      { id: 'c', model: 'm', choices: [{ message: { role: 'assistant', content: '{"a": "ebb"}' } }] },
      'ebb',
    ],
  ])('%s', (_, content, lines) =>
    expect(readJson(content)).toEqual({
      pages: [lines],
      warnings: [expect.stringContaining('its strings are read in their order')],
    }),
  );
});

test.each([
  ['{"pages": [{"index": 0, "markdown": "eb', 'a.txt', /^sample: not valid JSON/],
  ['{"text": "a"}\n{"text": "b', 'a.txt', /^sample: line 2: not valid JSON/],
  ['// saved\n{"text": "a"}', 'a.json', /^sample: not valid JSON/],
  ["{'text': 'a'}", 'a.json', /^sample: not valid JSON/],
])('%j is refused', (content, name, message) => expect(() => readJson(content, name)).toThrow(message));
