/** What kind of thing went wrong, for programs. `usage` means that the call itself was wrong. */
export type ErrorCode =
  | 'usage'
  | 'not-found'
  | 'invalid-input'
  | 'limit-exceeded'
  | 'truncated'
  | 'corrupted'
  | 'newer-version'
  | 'write-failed'
  | 'tool-failed';

/** An error that the user can mend. Its message names the cause and the mend. */
export class HalfphoneError extends Error {
  override readonly name: string = 'HalfphoneError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
