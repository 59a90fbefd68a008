import { InputError } from '../../../src/base/errors.js';
import { readMessage } from '../../../src/ocrd/network/messages.js';

const START = 'job_id: j\nprocessor_name: ocrd-x\ninput_file_grps: [A, B]\npath_to_mets: /w/mets.xml\n';
const read = (text) => readMessage(Buffer.from(text));
const parameter = (text) => read(`${START}parameters:\n  p: ${text}`).parameters.get('p');

test('a full message', () => {
  const rest = `output_file_grps:\n- C\npage_id: '1'\nresult_queue_name: r\nagent_type: worker
internal_callback_url: http://b\ncallback_url: http://a\ncreated_time: 1\nparameters: {}`;
  expect(read(START + rest)).toEqual({
    jobId: 'j',
    processorName: 'ocrd-x',
    pathToMets: '/w/mets.xml',
    inputGroups: ['A', 'B'],
    outputGroups: ['C'],
    pageId: '1',
    parameters: new Map(),
    resultQueue: 'r',
    callbackUrls: ['http://a', 'http://b'],
  });
});

test('rules keep their order, also with keys that look like numbers', () => {
  expect([...parameter('{l1: a, "1": b, 0: c}').keys()]).toEqual(['l1', '1', '0']);
});

test.each([
  ...['y', 'n', 'N', '.', '1e3', 'e5', '09', '0o7'].map((text) => [text, text]),
  ['yes', true],
  ['false', false],
  ['0', 0],
  ['0.5', 0.5],
  ['1.0e-05', 0.00001],
  ['null', null],
  ["'true'", 'true'],
  ['"\\xE4\\u017F\\_"', 'äſ\u00a0'],
])('%s is %j, as in Python', (text, value) => {
  expect(parameter(text)).toBe(value);
});

test.each([
  ['', 'not a YAML mapping'],
  ['{ job_id', /end with a \}/],
  [Buffer.from([0xff, 0xfe]), /utf-8/],
  [START.replace('job_id: j', ''), '"job_id" is missing'],
  [START.replace('job_id: j', 'job_id: {$ne: x}'), '"job_id" is not a string'],
  [START.replace('job_id: j', `job_id: ${'j'.repeat(5000)}`), 'at most 4096'],
  [START.replace('[A, B]', 'A'), '"input_file_grps" is not a list of strings'],
  [START.replace('path_to_mets', 'other'), 'neither "path_to_mets" nor "workspace_id"'],
  [`${START}parameters: [1]`, '"parameters" is not a mapping'],
])('bad message %# is refused', (text, message) => {
  expect(() => read(text)).toThrow(message);
  expect(() => read(text)).toThrow(InputError);
});

test('a syntax error does not quote the message', () => {
  expect(() => read(`${START}callback_url: "http://u:secret@h`)).toThrow(/^(?![^]*secret)/);
});
