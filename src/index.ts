export { match } from './align/match.js';
export type { Match, MatchOptions, Normalization, Piece, Proposal } from './align/types.js';
