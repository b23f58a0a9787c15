import { fork } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { onTestFinished } from 'vitest';

export const TSCONFIG = JSON.stringify({
  compilerOptions: { strict: true, types: [], lib: ['es2023'], module: 'preserve', skipLibCheck: true },
});

/** Opens a file in TypeScript's language server, as an editor does. */
export async function openInEditor(file: string) {
  const program = createRequire(import.meta.url).resolve('typescript/lib/tsserver.js');
  const server = fork(program, ['--useNodeIpc', '--disableAutomaticTypingAcquisition'], { execArgv: [] });
  onTestFinished(() => void server.kill());
  const waiting = new Map();
  server.on('message', ({ request_seq, body }) => waiting.get(request_seq)?.(body));
  const ask = (command: string, args: object) =>
    new Promise((resolve) => {
      const seq = waiting.size + 1;
      waiting.set(seq, resolve);
      server.send({ seq, type: 'request', command, arguments: args });
    });
  await ask('updateOpen', { openFiles: [{ file }] });

  const lines = readFileSync(file, 'utf8').split('\n');
  const at = (text: string) => {
    const line = lines.findIndex((each) => each.includes(text));
    return { file, line: line + 1, offset: lines[line].indexOf(text) + 2 };
  };
  return {
    hover: (text: string) => ask('quickinfo', at(text)),
    /** As `file:line:column`. */
    definitionOf: async (text: string) => {
      const { definitions } = await ask('definitionAndBoundSpan', at(text));
      return definitions.map(({ file, start }) => `${file}:${start.line}:${start.offset}`).join();
    },
    errors: async () => (await ask('semanticDiagnosticsSync', { file })).map(({ text }) => text),
    deprecatedLines: async () => {
      const hints = await ask('suggestionDiagnosticsSync', { file });
      return [...new Set(hints.filter(({ reportsDeprecated }) => reportsDeprecated).map(({ start }) => start.line))];
    },
  };
}
