import { workerData } from 'node:worker_threads';
import { LineSet } from '../../text/kernel/line-set.js';
import { Desk } from './desk.js';
import type { HelperSetup } from './helpers.js';
import { queriesOf, shortlist } from './shortlist.js';

const { texts, takenLines, deskMemory } = workerData as HelperSetup;
const lines = new LineSet(texts.lines, texts.queries);
const queries = queriesOf(lines, texts);
let taken = 0;

new Desk(deskMemory).serve((order) => {
  while (takenLines[taken] >= 0) lines.remove(takenLines[taken++]);
  return shortlist(queries[order.query], order);
});
