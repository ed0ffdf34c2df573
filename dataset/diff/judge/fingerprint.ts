const FNV_OFFSET = 0xcbf29ce484222325n;
const FNV_PRIME = 0x100000001b3n;

/** FNV-1a of 64 bits. A browser's own digests are asynchronous, and nothing here needs to resist forgery. */
export function hash(text: string): string {
  let state = FNV_OFFSET;
  for (const byte of new TextEncoder().encode(text))
    state = BigInt.asUintN(64, (state ^ BigInt(byte)) * FNV_PRIME);
  return state.toString(16).padStart(16, '0');
}

/** Gives fingerprints that differ even for changes that are worded alike, as a note removed under two tables. */
export function fingerprinter(): (...meaning: unknown[]) => string {
  const counts = new Map<string, number>();
  return (...meaning) => {
    const text = JSON.stringify(meaning);
    const earlier = counts.get(text) ?? 0;
    counts.set(text, earlier + 1);
    return hash(`${text}${earlier}`);
  };
}
