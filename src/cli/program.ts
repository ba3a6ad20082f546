import { Command } from 'commander';
import { version } from '../../package.json';
import { EXIT, Failure } from './failure';
import { optionGroups } from './options';
import type { Terminal } from './terminal';

type Group = keyof ReturnType<typeof optionGroups>;

/** Parses the arguments and runs their command, whose code is loaded only then. Resolves to the exit status. */
export async function runProgram(args: readonly string[], terminal: Terminal): Promise<number> {
  const { cli } = terminal.messages;
  const options = optionGroups(terminal.messages);
  let status: number = EXIT.fine;

  function offer(command: Command, description: string, ...groups: Group[]): Command {
    for (const option of [...groups, 'language' as const].flatMap((group) => options[group]))
      command.addOption(option);
    return command.description(description);
  }
  const program = new Command('shoal')
    .exitOverride()
    .enablePositionalOptions()
    .helpOption('-h, --help', cli.help.help)
    .showHelpAfterError(cli.help.seeHelp);

  offer(program.command('solve <file>'), cli.help.solve, 'solve', 'run', 'input', 'output', 'json').action(
    async (file, given) => {
      status = await (await import('./solve')).solve(file, given, terminal);
    },
  );
  offer(program.command('check <file>'), cli.help.check, 'input', 'json').action(async (file, given) => {
    status = await (await import('./check')).check(file, given, terminal);
  });
  offer(program.command('convert <in> <out>'), cli.help.convert, 'convert', 'input', 'output').action(
    async (from, to, given) => {
      status = await (await import('./convert')).convert(from, to, given, terminal);
    },
  );
  offer(program.command('bench <files...>'), cli.help.bench, 'bench', 'run', 'input', 'json').action(
    async (files, given) => {
      status = await (await import('./bench')).bench(files, given, terminal);
    },
  );

  // Set last, because commands inherit the settings that the program has when they are added.
  offer(program, cli.help.shoal, 'serve')
    .version(version, '-V, --version', cli.help.version)
    .helpCommand('help [command]', cli.help.help)
    .allowExcessArguments()
    .action(async ({ port }) => {
      if (program.args.length > 0) {
        throw new Failure(
          cli.unknownCommand(
            program.args[0],
            program.commands.map((each) => each.name()),
          ),
        );
      }
      status = await (await import('./serve')).serve(port, terminal);
    });

  await program.parseAsync(args, { from: 'user' });
  return status;
}
