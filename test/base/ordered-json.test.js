import { parseOrderedJson, stringifyOrderedJson } from '../../src/base/ordered-json.js';

test('keys stay in the order written', () => {
  const json = '{"l1": "a\\":", "1": [{"2": null, "0": true}], "__proto__": 0.5}';
  expect([...parseOrderedJson(json).keys()]).toEqual(['l1', '1', '__proto__']);
  expect(stringifyOrderedJson(parseOrderedJson(json))).toBe(json);
});
