const CONTROLS: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
const LARGEST_OCTAL = 0o377;

/** A Scanner reads a pattern or a replacement from left to right. */
export class Scanner {
  constructor(private rest: string) {}

  get done(): boolean {
    return this.rest === '';
  }

  sees(expected: RegExp): boolean {
    return expected.test(this.rest);
  }

  take(expected: string): boolean {
    const found = this.rest.startsWith(expected);
    if (found) this.rest = this.rest.slice(expected.length);
    return found;
  }

  /** Consumes a match of `expected`, which must start with `^`. */
  match(expected: RegExp): string[] | undefined {
    const found = expected.exec(this.rest) ?? undefined;
    if (found) this.take(found[0]);
    return found;
  }

  /** Consumes the next code point. */
  next(problemAtEnd = 'it ends in a backslash'): string {
    return this.match(/^[^]/u)?.[0] ?? fail(problemAtEnd);
  }

  /** Reads a control escape like `\n`, or an octal one, after its backslash, and returns the code point. */
  controlOrOctal(octal = /^(0[0-7]{0,2}|[0-7]{3})/): number | undefined {
    const digits = this.match(octal)?.[0];
    if (digits === undefined) return CONTROLS[this.match(/^[abtnvfr]/)?.[0] ?? ''];
    const value = parseInt(digits, 8);
    return value <= LARGEST_OCTAL ? value : fail(`the octal escape \\${digits} is above \\377`);
  }

  /** Reads a character that has no meaning after a backslash. Python reserves letters and digits there. */
  needlesslyEscaped(): string {
    const character = this.next();
    return /[a-zA-Z0-9]/.test(character) ? fail(`Python has no escape \\${character} here`) : character;
  }
}

export function fail(problem: string): never {
  throw new SyntaxError(problem);
}
