/** An ETA, an issue or a product that the dataset does not hold, or a name that fits several products. */
export class LookupError extends Error {
  override name = 'LookupError';
  readonly code: 'unknown-eta' | 'unknown-product' | 'ambiguous-product';
  /** What could be asked for instead. */
  readonly choices: string[];

  constructor(code: LookupError['code'], message: string, choices: string[]) {
    super(message);
    this.code = code;
    this.choices = choices;
  }
}
