export type { Match, MatchOptions, Normalization, Piece, Proposal } from './align/types.js';
