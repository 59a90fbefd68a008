/** Names the first few ids and counts the rest, so that a message stays short. */
export function listIds(ids: readonly string[], shown = 5): string {
  const rest = ids.length - shown;
  return ids.slice(0, shown).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

export const counted = (count: number, what: string): string => `${count} ${what}${count === 1 ? '' : 's'}`;

/** The share is rounded down, so that 100% means all. */
export const percent = (part: number, whole: number): string => `${Math.floor((100 * part) / whole)}%`;
