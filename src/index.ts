export { match } from './align/match.js';
export type { Box, Dispute, Match, MatchOptions, Normalization, Piece, Proposal } from './align/types.js';

export {
  mergeDocument,
  type MergedDocument,
  type MergedLine,
  type MergeOptions,
} from './merge/merge-document.js';

export { evaluateText } from './metrics/text/evaluate.js';
export type { Board, EvaluateTextOptions, TextEvaluation } from './metrics/text/types.js';

export { evaluateOrder } from './metrics/order/evaluate.js';
export type {
  OrderDocument,
  OrderLine,
  OrderOptions,
  OrderPage,
  OrderReport,
} from './metrics/order/types.js';

export { checkTags, type TagOptions } from './tags/check.js';
export type { TagCode, TagLine, TagReport, TagStatistics } from './tags/types.js';
