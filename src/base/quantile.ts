/** Gives the value below which this share of the values lies, or undefined if there are none. */
export function quantile(values: number[], share: number): number | undefined {
  return values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
}
