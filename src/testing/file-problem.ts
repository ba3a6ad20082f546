import { FileError, type FileProblem } from '../formats/file-error';

/** The problem that some reading is refused with; undefined if it succeeds. Any other error is passed on. */
export async function problemOf(read: () => unknown): Promise<FileProblem | undefined> {
  try {
    await read();
    return undefined;
  } catch (error) {
    if (error instanceof FileError) return error.problem;
    throw error;
  }
}
