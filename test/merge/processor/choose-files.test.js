import { transcriptionFiles } from '../../../src/merge/processor/choose-files.js';

const chosen = (...types) =>
  transcriptionFiles(types.map((mimeType) => ({ id: 'f', mimeType, locations: [] }))).map(
    ({ mimeType }) => mimeType,
  );

test.each([
  'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
  'application/vnd.oasis.opendocument.text',
  'application/epub+zip',
  'text/tab-separated-values',
  'text/markdown',
  'application/json',
])('takes %s, unless the text is there in another form', (type) => {
  expect(chosen('image/png', type)).toEqual([type]);
  expect(chosen(type, 'text/plain')).toEqual(['text/plain']);
});
