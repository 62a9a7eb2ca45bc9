/** Skillgate could not run: bad usage, bad config or an unknown ref. The message is one line for the user. */
export class CannotRunError extends Error {
  override name = 'CannotRunError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}
