/** In a rule, F1 is a load and R1 its resistance, while F_bolt and R_lat are inputs. */
export const isLoad = (symbol: string): boolean => /^F(?!_)/.test(symbol);

/** The forces that a rule's symbol stands for: F2_3 is F2 or F3. */
export function forcesIn(symbol: string): string[] {
  const [, first, second] = /^F(\d)_(\d)$/.exec(symbol) ?? [];
  return first ? [`F${first}`, `F${second}`] : [symbol];
}
