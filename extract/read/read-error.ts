export type ReadErrorCode =
  | 'empty'
  | 'not-text'
  | 'encoded-twice'
  | 'too-large'
  | 'too-many-pages'
  | 'too-many-lines'
  | 'line-too-long'
  | 'pdf-broken'
  | 'pdf-password'
  | 'pdf-scan'
  | 'pdf-no-tables';

/** A file that cannot be read. The message names the cause and the way out; the caller adds the file's name. */
export class ReadError extends Error {
  override readonly name = 'ReadError';
  readonly code: ReadErrorCode;

  constructor(code: ReadErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
