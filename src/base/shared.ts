type Numbers = Uint8Array | Uint16Array | Int32Array;

/** Copies arrays into memory that all threads share, so that sending them to a thread costs nothing. */
export function inSharedMemory<Arrays extends Record<keyof Arrays, Numbers>>(arrays: Arrays): Arrays {
  const copies = Object.entries<Numbers>(arrays).map(([name, array]) => {
    const Kind = array.constructor as new (buffer: SharedArrayBuffer) => Numbers;
    const copy = new Kind(new SharedArrayBuffer(array.byteLength));
    copy.set(array);
    return [name, copy];
  });
  return Object.fromEntries(copies);
}
