// A table of match masks (Myers' Peq) tells where each symbol stands in a block of 64 query symbols.
import { addressOf, alphabet, intAt, lengthOf, MASKS, setIntAt, TABLES } from './layout';

/** Each table remembers the address and the length of the block that it was filled from. */
const tableBlocks = memory.data(4 * TABLES, 16);
const tableLengths = memory.data(4 * TABLES, 16);

export function tableFor(query: i32, block: i32): usize {
  const slot = block & (TABLES - 1);
  const table = MASKS + 8 * slot * alphabet;
  const address = i32(addressOf(query)) + 4 * 64 * block;
  if (intAt(tableBlocks, slot) !== address)
    refill(table, slot, address, min(64, lengthOf(query) - 64 * block));
  return table;
}

function refill(table: usize, slot: i32, address: i32, length: i32): void {
  const previous = intAt(tableBlocks, slot);
  for (let at = 0; at < intAt(tableLengths, slot); at++) store<u64>(table + intAt(previous, at), 0);
  for (let at = 0; at < length; at++) {
    const mask = table + intAt(address, at);
    store<u64>(mask, load<u64>(mask) | (u64(1) << at));
  }
  setIntAt(tableBlocks, slot, address);
  setIntAt(tableLengths, slot, length);
}
