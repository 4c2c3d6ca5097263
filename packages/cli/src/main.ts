#!/usr/bin/env node
import { createRequire } from 'node:module';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { messageFor } from './input-error.js';

const BAD_INPUT = 2;
const SPEC_HELP = 'a .rml file, or the name of a ready-made specification';

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function timeOptions(command: Command, otherwise: string): Command {
  return command
    .option('--time <field>', `where each event has its time, for \`within\` and \`for\` (default: ${otherwise})`)
    .addOption(new Option('--time-unit <unit>', 'if that is a number and not a date').choices(['s', 'ms', 'us', 'ns']));
}

/** Commands are loaded on demand, so that none pays for the others' start-up. */
function action<Args extends unknown[]>(
  load: () => Promise<(...args: Args) => number | Promise<number>>,
): (...args: Args) => Promise<void> {
  return async (...args) => {
    process.exitCode = await (await load())(...args);
  };
}

const program = new Command('rml')
  .description('Checks programs and recorded traces against protocols written in RML.')
  .version(createRequire(import.meta.url)('../../../package.json').version)
  .enablePositionalOptions()
  .showHelpAfterError('(add --help for the usage)')
  .exitOverride();

timeOptions(program.command('check'), "a recording's own")
  .description('check a recorded trace; exit 0 if it is accepted, 1 if not, 2 for bad input')
  .argument('<spec>', SPEC_HELP)
  .argument('<trace>', 'a file of JSON events, or - for standard input')
  .option('--json', 'print one object: { verdict, events, violation? }')
  .option('--skip-unknown', 'leave out events that fit no shape in the specification')
  .option('--key <field>', 'check one monitor for each value of the field')
  .option('--keep-going', 'skip a rejected event, and report every violation')
  .option('--verbose', 'show what is expected after each event')
  .option('--html <file>', 'write a page with a timeline of the obligations')
  .action(action(async () => (await import('./check/check.js')).check));

program
  .command('run')
  .description('run a command with every Node process in it monitored; exit 1 on a violation')
  .usage('[options] -- <command...>')
  .argument('<command...>', 'such as: node app.js, or: npm test')
  .option('--spec <spec>', `${SPEC_HELP}; may be repeated (default: the recommended checks)`, collect)
  .option('--skip <spec>', 'leave one of them out; may be repeated', collect)
  .option('--accept <place>', 'a line, such as app.js:12, whose findings are not reported; may be repeated', collect)
  .option('--record <file>', 'keep the trace, for rml check')
  .option('--ignore <path>', 'a file or folder that may stay open; may be repeated', collect)
  .option('--redact <key>', 'a further key whose values are secret; may be repeated', collect)
  .addOption(
    new Option('--scope <scope>', 'what gets a verdict of its own')
      .choices(['process', 'request', 'test'])
      .default('process'),
  )
  .option('--json', "print the findings as JSON, and the command's output to standard error")
  .option('--baseline <file>', 'accept the findings that are in this file')
  .option('--update-baseline', 'write the findings of this run to that file')
  .passThroughOptions()
  .action(action(async () => (await import('./run/run.js')).run));

program
  .command('lint')
  .description('search specifications for mistakes; exit 1 if there is one')
  .argument('<spec...>', SPEC_HELP)
  .option('--json', 'print the findings as JSON')
  .action(action(async () => (await import('./lint.js')).lintCommand));

program
  .command('examples')
  .description('print short traces that a specification accepts and rejects')
  .argument('<spec>', SPEC_HELP)
  .option('--count <number>', 'how many of each', wholeNumber(1, 100), 5)
  .option('--out <folder>', 'also write each trace there as JSON Lines')
  .action(action(async () => (await import('./examples.js')).examplesCommand));

timeOptions(program.command('serve'), 'when it arrives')
  .description('check events that other programs send over HTTP POST and WebSocket')
  .argument('<spec>', SPEC_HELP)
  .option('--port <number>', '0 takes any free port', wholeNumber(0, 65535), 8080)
  .option('--host <address>', 'the address to listen on', '127.0.0.1')
  .option('--allow-origin <origin>', 'a web page that may connect; may be repeated', collect)
  .addOption(new Option('--protocol <name>', 'the form of the replies').choices(['rml', 'ros']).default('rml'))
  .option('--boolean-verdicts', 'for ros: send true and false as JSON booleans, and make false final')
  .action(action(async () => (await import('./serve/serve.js')).serve));

// A reader such as `head` may leave early. The exit code is still the verdict.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) console.error(messageFor(error) ?? error);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : BAD_INPUT;
}
