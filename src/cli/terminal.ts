import type { Messages } from '../messages/messages';

/** Results go to standard output and all else to standard error, so that `--json` can be piped. */
export interface Terminal {
  readonly messages: Messages;
  print(line: string): void;
  note(line: string): void;
  /** A line of progress, which the next line of any kind replaces. It is worded only if it will be shown. */
  status(line: string | (() => string)): void;
}

const CLEAR_LINE = '\r\u001B[K';
/** Where lines cannot be replaced, as in a log, progress is written this rarely. */
const LOG_EVERY_MS = 1000;

/** A name in a file could hold an escape sequence, which a terminal would obey. */
const harmless = (line: string): string =>
  line.replace(/[^\P{Cc}\n\t]/gu, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`);

export function openTerminal(messages: Messages): Terminal {
  let showsStatus = false;
  let loggedAt = performance.now();
  function write(stream: NodeJS.WriteStream, line: string): void {
    if (showsStatus) process.stderr.write(CLEAR_LINE);
    showsStatus = false;
    stream.write(`${harmless(line)}\n`);
  }
  return {
    messages,
    print: (line) => write(process.stdout, line),
    note: (line) => write(process.stderr, line),
    status(line) {
      const text = (): string => (typeof line === 'string' ? line : line());
      if (process.stderr.isTTY) {
        process.stderr.write(CLEAR_LINE + harmless(text()).slice(0, (process.stderr.columns || 80) - 1));
        showsStatus = true;
      } else if (performance.now() - loggedAt >= LOG_EVERY_MS) {
        loggedAt = performance.now();
        write(process.stderr, text());
      }
    },
  };
}
