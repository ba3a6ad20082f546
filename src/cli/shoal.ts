#!/usr/bin/env node
import { CommanderError } from 'commander';
import { en } from '../messages/en';
import { EXIT, Failure, systemCode } from './failure';
import { runProgram } from './program';
import { openTerminal } from './terminal';

const args = process.argv.slice(2);
// The language is needed before the arguments are parsed, because their help and errors are in it.
const isGreek = args.some(
  (arg, index) => arg === '--lang=el' || (arg === '--lang' && args[index + 1] === 'el'),
);

async function main(): Promise<void> {
  const terminal = openTerminal(isGreek ? (await import('../messages/el')).el : en);

  function report(error: unknown): number {
    // Commander has already said what it had to.
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.fine : EXIT.failed;
    const cause = error instanceof Error ? error.message : String(error);
    terminal.note(`shoal: ${error instanceof Failure ? cause : terminal.messages.cli.unexpected(cause)}`);
    return EXIT.failed;
  }
  // A reader such as `head` may close the pipe early, which is no failure of ours.
  process.on('uncaughtException', (error) =>
    process.exit(systemCode(error) === 'EPIPE' ? undefined : report(error)),
  );
  process.exitCode = await runProgram(args, terminal).catch(report);
}

void main();
