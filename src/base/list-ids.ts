/** Names the first few ids and counts the rest, so that a message stays short. */
export function listIds(ids: readonly string[], shown = 5): string {
  const rest = ids.length - shown;
  return ids.slice(0, shown).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
