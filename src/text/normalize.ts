import vm from 'node:vm';
import { describeError, errorCode, InputError } from '../base/errors.js';
import { type MappedText, type Replace, type Rewrite, rewriteText, TrackedText } from './offset-map.js';
import { compileSubstitution, type Substitution } from './python-pattern/substitution.js';

export type { MappedText };

/** Pass all texts in one call, because setting up the time limit costs the same for one text as for many. */
export interface Normalizer {
  normalize(texts: readonly string[]): string[];
  normalizeWithOffsets(texts: readonly string[]): MappedText[];
}

type Rules = Readonly<Record<string, string>> | Iterable<readonly [string, string]>;

interface Rule extends Substitution {
  pattern: string;
}

/** A sound rule needs a hundredth of this time, so a busy machine does not make it fail. */
const TIME_LIMIT = { baseMs: 3000, charactersPerMs: 200 };

/** NFKC may fuse these with the character before them: marks, Hangul vowels and finals, and the like. */
const FUSING = String.raw`[\p{M}\u1160-\u11ff\u3133-\u3163\uff9e-\uffdc\u{16d67}\u{16d68}]`;
/** A cluster is a stretch that NFKC may change, and that it changes without regard to its neighbours. */
const CLUSTER = String.raw`[^]${FUSING}+|[^\0-\x7f]`;

/**
 * Compiles rules that apply Python's `re.sub` in turn, and then NFKC. A bad rule throws a SyntaxError or TypeError
 * here, and a rule that fails on a text throws an InputError. Both name the pattern.
 */
export function compileNormalization(rules: Rules = []): Normalizer {
  const compiled = pairsOf(rules).map(compileRule);
  const withinTimeLimit = timeLimiter();
  return {
    normalize(texts) {
      for (const rule of compiled) {
        texts = withinTimeLimit(rule, texts, () => texts.map((text) => rewriteText(text, rule.rewrite)));
      }
      return texts.map((text) => text.normalize('NFKC'));
    },
    normalizeWithOffsets(texts) {
      const tracked = texts.map((text) => new TrackedText(text));
      for (const rule of compiled) {
        withinTimeLimit(rule, texts, () => tracked.forEach((text) => text.apply(rule.rewrite)));
      }
      const nfkc = nfkcRewrite();
      tracked.forEach((one) => one.text.normalize('NFKC') !== one.text && one.apply(nfkc));
      return tracked.map((text) => text.finish());
    },
  };
}

function pairsOf(rules: Rules): (readonly [string, string])[] {
  const isObject = typeof rules === 'object' && rules !== null;
  const pairs = isObject && (Symbol.iterator in rules ? [...rules] : Object.entries(rules));
  if (pairs && pairs.every((pair) => Array.isArray(pair) && typeof pair[0] === 'string')) return pairs;
  throw new TypeError('normalization must be an object or a list of [pattern, replacement] strings');
}

function compileRule([pattern, replacement]: readonly [string, string]): Rule {
  if (typeof replacement !== 'string') throw new TypeError(about(pattern, 'its replacement is not a string'));
  try {
    return { pattern, ...compileSubstitution(pattern, replacement) };
  } catch (cause) {
    // A RangeError means that the pattern is nested too deeply for the stack.
    if (!(cause instanceof SyntaxError || cause instanceof RangeError)) throw cause;
    throw new SyntaxError(about(pattern, describeError(cause)), { cause });
  }
}

function about(pattern: string, problem: string): string {
  return `normalization pattern "${pattern}": ${problem}`;
}

/** Only the time limit of `vm` can stop a regular expression from within the same thread. */
function timeLimiter() {
  let context: vm.Context | undefined;
  return <T>(rule: Rule, texts: readonly string[], work: () => T): T => {
    const characters = texts.reduce((sum, text) => sum + text.length, 0);
    const timeout = TIME_LIMIT.baseMs + Math.floor(characters / TIME_LIMIT.charactersPerMs);
    try {
      if (!rule.backtracks) return work();
      context ??= vm.createContext();
      context.work = work;
      return vm.runInContext('work()', context, { timeout });
    } catch (cause) {
      throw new InputError(about(rule.pattern, describeFailure(cause, timeout)), { cause });
    }
  };
}

/** Explains why a rule failed on a text, and rethrows any other exception as the bug that it is. */
function describeFailure(cause: unknown, timeoutMs: number): string {
  if (errorCode(cause) === 'ERR_SCRIPT_EXECUTION_TIMEOUT') {
    return `stopped after ${Math.round(timeoutMs / 1000)} s; avoid repeats that can match the same text in many ways`;
  }
  if (cause instanceof RangeError) return 'a match or its result is too long';
  // V8 compiles a regular expression on first use, and only then finds it too large.
  if (cause instanceof SyntaxError) return cause.message;
  throw cause;
}

function nfkcRewrite(): Rewrite {
  const known = new Map<string, string>();
  let clusters: RegExp | undefined;
  return (text: string, replace: Replace) => {
    clusters ??= new RegExp(CLUSTER, 'gu');
    for (let found; (found = clusters.exec(text));) {
      const cluster = found[0];
      let normal = known.get(cluster);
      if (normal === undefined) known.set(cluster, (normal = cluster.normalize('NFKC')));
      if (normal !== cluster) replace(found.index, clusters.lastIndex, normal);
    }
  };
}
