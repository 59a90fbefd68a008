import type { Book } from '../data.js';
import { fromHash, type State, toHash } from './state.js';

/** Safari refuses more than 100 changes of the address in ten seconds, as a slider or a held key would make. */
const MOST_CHANGES = 60;
const PERIOD_MS = 10_000;
const DELAY_MS = 300;

/** Keeps the state in the address. Each page that is shown gets an entry in the browser's history, so Back works. */
export function addressKeeper(book: Book): (state: State) => void {
  let times: number[] = [];
  let timer: number | undefined;
  function write(state: State): void {
    const shown = fromHash(location.hash, book);
    const isNewView =
      shown.page !== state.page || (shown.difference === undefined) !== (state.difference === undefined);
    history[isNewView ? 'pushState' : 'replaceState'](null, '', toHash(state));
    times.push(Date.now());
  }
  return (state) => {
    clearTimeout(timer);
    times = times.filter((time) => time > Date.now() - PERIOD_MS);
    if (times.length < MOST_CHANGES) write(state);
    else timer = window.setTimeout(write, DELAY_MS, state);
  };
}
