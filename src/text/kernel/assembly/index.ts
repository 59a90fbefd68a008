export { allotMemory, distances, hits, removed, similarities, starts, symbols } from './layout';
export { countSymbols, selectLines } from './select';
export { measureHits } from './measure';
