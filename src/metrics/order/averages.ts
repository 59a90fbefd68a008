/** Of the values that are not null. Null if there are none. */
export function mean(values: (number | null)[]): number | null {
  const numbers = values.filter((value) => value !== null);
  return numbers.length > 0 ? numbers.reduce((sum, value) => sum + value, 0) / numbers.length : null;
}

/** The lower and the upper middle of the values that are not null. Empty if there are none. */
export function middleValues(values: (number | null)[]): number[] {
  const sorted = values.filter((value) => value !== null).sort((a, b) => a - b);
  return sorted.length > 0 ? [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]] : [];
}
