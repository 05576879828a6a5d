import { Option, type Command } from 'commander';
import { withExamples } from '../options';

export function lspCommand(program: Command): void {
  const command = program
    .command('lsp')
    .description('run the language server, for any editor')
    .option('--stdio', 'talk over standard input and output, which is the only way')
    // Some clients add this. The server library reads it from the process's arguments.
    .addOption(new Option('--clientProcessId <pid>').hideHelp())
    .action(async ({ stdio }: { stdio?: boolean }) => {
      if (!stdio) process.argv.push('--stdio');
      process.stdout.on('error', () => process.exit());
      await import('../../server/main-node');
    });
  withExamples(command, 'lsp --stdio');
}
