/** Gives the mean of the values that are not null, or null if there are none. */
export function mean(values: (number | null)[]): number | null {
  const numbers = values.filter((value) => value !== null);
  return numbers.length > 0 ? numbers.reduce((sum, value) => sum + value, 0) / numbers.length : null;
}

/** Gives the lower and the upper median of the values that are not null, or nothing if there are none. */
export function middleValues(values: (number | null)[]): number[] {
  const sorted = values.filter((value) => value !== null).sort((a, b) => a - b);
  return sorted.length > 0 ? [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]] : [];
}
