// Controls, line and paragraph separators, and bidirectional embeddings would break or reorder a message.
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Escapes control characters, as in `\u001b`, so that text stays on one line and cannot steer a terminal. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, escapeCharacter);
}

/** Writes JSON with all unprintable characters escaped. `JSON.stringify` escapes only the ASCII controls. */
export function printableJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, null, indent).replace(UNPRINTABLE, (character) =>
    character === '\n' ? character : escapeCharacter(character),
  );
}

function escapeCharacter(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Puts an apostrophe before text that a spreadsheet would take for a formula, even with full-width signs. */
export function spreadsheetText(text: string): string {
  return text.replace(/^\s*[=+\-@＝＋－＠]/, "'$&");
}
