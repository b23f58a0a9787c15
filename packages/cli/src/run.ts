import { Command, CommanderError } from 'commander';
import { addCheck } from './commands/check.js';
import { type AddCommand, EXIT_FINDINGS, EXIT_MISUSE, EXIT_OK } from './commands/command.js';
import { addCompile } from './commands/compile.js';
import { addFormat } from './commands/format.js';
import { addInit } from './commands/init.js';
import { addSnapshot } from './commands/snapshot.js';
import { readVersion } from './report/version.js';
import { describeMistake, isMistake } from './terminal/mistake.js';
import type { Terminal } from './terminal/terminal.js';
import { printableLines } from './terminal/wording.js';

const commands: readonly AddCommand[] = [addInit, addCheck, addCompile, addFormat, addSnapshot];

/** Runs `x-text` with the arguments that follow its name, and returns the exit code. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  let exitCode = EXIT_OK;
  const program = createProgram(terminal);
  const context = {
    ...terminal,
    reportFindings(): void {
      exitCode = EXIT_FINDINGS;
    },
  };
  for (const addCommand of commands) addCommand(program, context);

  try {
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    // Commander has printed its own message, or the help or version that was asked for.
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT_OK : EXIT_MISUSE;
    if (!isMistake(error)) throw error;
    terminal.stderr.write(describeMistake(error));
    return EXIT_MISUSE;
  }
}

function createProgram({ stdout, stderr }: Terminal): Command {
  return new Command('x-text')
    .description("Tools for Java's .properties bundles and locale data")
    .version(readVersion())
    .exitOverride()
    .showHelpAfterError('(add --help for usage)')
    .configureOutput({ writeOut: (text) => stdout.write(text), writeErr: (text) => stderr.write(printableLines(text)) })
    .addHelpText('after', '\nExit codes: 0 success, 1 findings, 2 misuse');
}
