import { DecisionStore } from '../../src/review/browser/decision-store.js';
import { travel } from '../../src/review/browser/history.js';
import { PageModel } from '../../src/review/browser/page-model.js';
import { levelNow } from '../../src/review/counts.js';
import { RANDOM_LINES, reviewAtRandom } from './random-review.js';

const TEXTS = ['the mill by', 'the sea turns', 'all day long'];

/** As in a browser, the items are the storage's own properties. */
class MemoryStorage {
  getItem(key) {
    return this[key] ?? null;
  }
  setItem(key, value) {
    this[key] = value;
  }
}

/** Opens a report of one page. A line's key is its text. */
function open(storage = new MemoryStorage(), texts = TEXTS, facts = {}) {
  const lines = texts.map((key, at) => ({ id: `l${at + 1}`, key, level: 40, ...facts }));
  const book = { key: texts.join(), pages: [{ name: 'p', key: 'page', lines }] };
  const store = new DecisionStore(
    book,
    () => storage,
    () => {},
  );
  const model = new PageModel(
    book,
    0,
    { lines: texts.map((text) => ({ text, ocr: text, source: 'GT/l' })) },
    store,
  );
  return {
    storage,
    book,
    store,
    model,
    texts: () => texts.map((_, line) => model.textOf(line)),
    rivals: () => texts.map((_, line) => model.shown(line).rivals.map(({ choice }) => choice.text)),
    move: (line, side) => model.mend(line, model.moveAt(line, side, true).texts),
    catchUp: () => Object.keys(storage).forEach((key) => store.notice(key)),
  };
}
const at = (line) => ({ page: 0, line });

test('random work in two tabs loses no text, doubles no word, and passes no line unseen', async () => {
  for (let seed = 1; seed <= 40; seed++) {
    const storage = new MemoryStorage();
    const windows = [open(storage, RANDOM_LINES), open(storage, RANDOM_LINES)];
    const tabs = windows.map((_, who) => {
      let confirm;
      const go = (way) => () => travel(windows[who].book, windows[who].store, way);
      return {
        accept: (line) => windows[who].model.settle(line, windows[who].model.textOf(line)),
        async type(line, word) {
          const { model } = windows[who];
          const [text, seen] = [model.textOf(line), model.stateOf(line)];
          confirm = () => model.settle(line, `${text} ${word}`, seen);
        },
        confirm: () => confirm(),
        move: (line, side) => windows[who].move(line, side),
        undo: go('undo'),
        redo: go('redo'),
        reload() {
          const history = JSON.stringify(windows[who].store.history);
          windows[who] = open(storage, RANDOM_LINES);
          windows[who].store.history = history && JSON.parse(history);
        },
      };
    });
    const read = () => {
      for (const { catchUp } of windows) catchUp();
      const [{ texts, rivals, model }, other] = windows;
      expect(other.texts()).toEqual(texts());
      const isChecked = (line) => ['accept', 'edit'].includes(model.factsOf(line).verdict);
      return texts().map((text, line) => ({ text, rivals: rivals()[line], isChecked: isChecked(line) }));
    };
    await reviewAtRandom(tabs, read, { seed, actions: 60 });
  }
});

describe('a move', () => {
  test('leaves the neighbour unchecked, and below a reviewed line even if it was one', () => {
    const { move, book } = open(undefined, TEXTS, { level: 100, reviewed: true });
    move(0, 1);
    const [chosen, neighbour] = book.pages[0].lines;
    expect([chosen.verdict, neighbour.verdict, levelNow(neighbour)]).toEqual(['edit', 'change', 99]);
  });

  test('is taken back whole in a new tab, also after its lines were accepted', () => {
    const first = open();
    first.move(0, 1);
    first.model.settle(1, 'by the sea turns');
    const { store, book, texts } = open(first.storage);
    expect(travel(book, store, 'undo', at(1)).message).toBe('Undone: lines 2, 1 of p');
    expect(texts()).toEqual(TEXTS);
  });

  test('is set aside whole, and named, if one of its lines has changed', () => {
    const first = open();
    first.move(0, 1);
    first.model.settle(2, 'all day');
    const { store, texts } = open(first.storage, TEXTS.with(1, 'the Sea turns'));
    expect(texts()).toEqual(['the mill by', 'the Sea turns', 'all day']);
    expect(store.stored.stale.map(({ text }) => text)).toEqual(['the mill', 'by the sea turns']);
    store.stored.dismissStale();
    expect(open(first.storage, TEXTS.with(1, 'the Sea turns')).store.stored.stale).toEqual([]);
    expect(open(first.storage).texts()).toEqual(first.texts());
  });
});

describe("a colleague's move that meets a decision of mine", () => {
  let mine, theirs;
  beforeEach(() => {
    [mine, theirs] = [open(), open()];
    theirs.move(0, 1);
    mine.move(2, -1);
    mine.store.load(theirs.store.save(), 'ben.json');
  });

  test('stands beside both its lines, once however often it is loaded, and is saved too', () => {
    mine.store.load(theirs.store.save(), 'ben.json');
    expect(mine.texts()).toEqual(['the mill by', 'the sea turns all', 'day long']);
    expect(mine.rivals()).toEqual([['the mill'], ['by the sea turns'], []]);
    expect(mine.store.save().map(({ number }) => number)).toEqual([1, 2, 2, 3]);
  });

  test('is taken whole', () => {
    mine.store.takeRival(at(0), mine.store.stateAt(at(0)).rivals[0]);
    expect([mine.texts(), mine.rivals().flat()]).toEqual([theirs.texts(), []]);
  });

  test('is declined whole, and undo brings it back', () => {
    mine.model.settle(1, 'the sea turns all');
    expect(mine.rivals().flat()).toEqual([]);
    mine.store.travel('undo');
    expect(mine.rivals().flat()).toHaveLength(2);
  });
});

test('half a move is not loaded', () => {
  const [mine, theirs] = [open(), open()];
  theirs.move(0, 1);
  expect(mine.store.load(theirs.store.save().slice(1), 'ben.json').misfits).toHaveLength(1);
  expect(mine.texts()).toEqual(TEXTS);
});

test("undoing more than this tab did never erases another tab's text", () => {
  const one = open();
  const other = open(one.storage);
  other.model.settle(0, 'theirs');
  one.catchUp();
  expect(travel(one.book, one.store, 'undo', at(0)).message).toBe('Nothing to undo');
  expect(one.texts()[0]).toBe('theirs');
});

test('a saved decision that has been applied is not named as left out', () => {
  const first = open();
  first.model.settle(0, 'a mill');
  const applied = () => open(first.storage, TEXTS.with(0, 'a mill'), { reviewed: true }).store.stored.stale;
  expect(applied()).toHaveLength(1);
  first.store.save();
  expect(applied()).toEqual([]);
});

test('an open tab still saves its decisions after the storage was cleared', () => {
  const { storage, model, store } = open();
  model.settle(0, 'a mill');
  for (const key of Object.keys(storage)) delete storage[key];
  expect(store.save()).toMatchObject([{ text: 'a mill' }]);
});

test('with a full storage, decisions stay in the tab and can be undone', () => {
  const { storage, model, store, texts } = open();
  model.settle(0, 'stored');
  Object.defineProperty(storage, 'setItem', {
    value() {
      throw new DOMException('', 'QuotaExceededError');
    },
  });
  model.settle(0, 'in the tab');
  expect([store.save()[0].text, store.stored.problem]).toEqual([
    'in the tab',
    "The browser's storage is full",
  ]);
  store.travel('undo');
  expect(texts()[0]).toBe('stored');
});
