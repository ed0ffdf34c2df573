/** Above the distinct cells of the longest ETA at hand. The limit keeps a long run from holding every text. */
const MOST_TEXTS = 20_000;

/** Tables repeat their cells and labels, so each is read once. `read` must be pure, and its results left unchanged. */
export function memoised<Result>(read: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    const known = results.get(text);
    if (known !== undefined || results.has(text)) return known as Result;
    if (results.size === MOST_TEXTS) results.clear();
    const result = read(text);
    results.set(text, result);
    return result;
  };
}
