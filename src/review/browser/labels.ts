/** Each band of confidence has a colour, from blue to orange, and begins at the level `from`. */
export const BANDS = [
  { from: 90, name: 'sure', label: '0.90 and above' },
  { from: 80, name: 'likely', label: 'from 0.80' },
  { from: 50, name: 'unsure', label: 'from 0.50' },
  { from: 0, name: 'unlikely', label: 'below 0.50' },
  { from: -1, name: 'unmatched', label: 'unmatched' },
];

/** Gives the CSS class that colours a level. */
export function bandOf(level = -1): string {
  return BANDS.find(({ from }) => level >= from)!.name;
}

export function decimal(level: number): string {
  return (level / 100).toFixed(2);
}

export function number(value: number): string {
  return value.toLocaleString('en');
}

export function counted(count: number, noun: string): string {
  return `${number(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** The share is rounded down, so that 100% means all. */
export function percent(part: number, whole: number): string {
  return `${whole > 0 ? Math.floor((100 * part) / whole) : 0}%`;
}
