/** This limit leaves room for the line number and the endings within the 255 bytes of a file name. */
const MOST_NAME_BYTES = 200;
const LINE_NAME = /^([\p{L}\p{M}\p{N}_-]+)_\d{4,}$/u;

/**
 * Gives each page a prefix for its lines' file names. A prefix has no dots, at which Calamari and kraken cut a name,
 * and nothing that troubles `make` or a shell. No two are equal, even where case is ignored.
 */
export function pagePrefixes(pageNames: string[]): string[] {
  const taken = new Set<string>();
  return pageNames.map((name) => {
    const safe = safeName(name);
    let prefix = safe;
    for (let copy = 2; taken.has(prefix.toUpperCase()); copy++) prefix = `${safe}-${copy}`;
    taken.add(prefix.toUpperCase());
    return prefix;
  });
}

/** A line is named by its number in the report, so that it has the same name at every cutoff. */
export function lineName(prefix: string, position: number): string {
  return `${prefix}_${String(position + 1).padStart(4, '0')}`;
}

/** Gives the page's prefix in a line's name, or undefined if `lineName` cannot have made that name. */
export function prefixOf(name: string): string | undefined {
  return LINE_NAME.exec(name)?.[1];
}

function safeName(name: string): string {
  const characters = [...name.normalize('NFC').replace(/[^\p{L}\p{M}\p{N}_-]+/gu, '_')].slice(
    -MOST_NAME_BYTES,
  );
  // A long name loses its start, since its end holds the page number.
  while (Buffer.byteLength(characters.join('')) > MOST_NAME_BYTES) characters.shift();
  return characters.join('').replace(/^[_-]+/, '') || 'page';
}
