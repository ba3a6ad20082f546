export const EXIT = {
  fine: 0,
  /** A must is broken, or the school is impossible. */
  broken: 1,
  /** Unreadable input or a wrong call. */
  failed: 2,
} as const;

/** Ends a command with a message that is already worded for its user. */
export class Failure extends Error {}

/** The code of an error from the operating system, such as `ENOENT`. */
export const systemCode = (error: unknown): string | undefined =>
  error instanceof Error && 'syscall' in error && 'code' in error ? String(error.code) : undefined;
