/** Where a command writes. Tests pass their own. */
export interface Terminal {
  readonly stdout: Output;
  readonly stderr: Output;
  /** Ends a command that would run until it is interrupted. */
  readonly signal?: AbortSignal;
}

export interface Output {
  write(text: string): void;
  readonly hasColor: boolean;
  /** Whether a person is watching, so that a line may be redrawn. */
  readonly isInteractive?: boolean;
}

export function processTerminal(): Terminal {
  return { stdout: outputOf(process.stdout), stderr: outputOf(process.stderr) };
}

function outputOf(stream: NodeJS.WriteStream): Output {
  // A reader that has seen enough (`x-text check . | head`) closes the pipe, which is no failure.
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  // hasColors() obeys NO_COLOR and TERM=dumb.
  return {
    write: (text) => void stream.write(text),
    hasColor: stream.isTTY && stream.hasColors(),
    isInteractive: stream.isTTY,
  };
}
