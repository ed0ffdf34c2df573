import { writeSync } from 'node:fs';

let stream: NodeJS.WriteStream | undefined;

function reportFailure(error: NodeJS.ErrnoException): void {
  // A reader that stops early, as `head` does, is no error.
  if (error.code === 'EPIPE') return;
  process.stderr.write(`error: the output could not be written: ${error.message}\n`);
  process.exit(2);
}

/** How many bytes the descriptor took. The Windows console needs the stream, which converts the encoding. */
function writeDirectly(bytes: Buffer): number {
  if (stream || process.platform === 'win32') return 0;
  try {
    return writeSync(1, bytes);
  } catch {
    // The stream waits for a pipe that is full, and reports any other fault.
    return 0;
  }
}

/** Setting up `process.stdout` takes a tenth of a query's time, so it gets only what a plain write leaves over. */
export function writeOut(text: string): void {
  const bytes = Buffer.from(text);
  const rest = bytes.subarray(writeDirectly(bytes));
  if (rest.length > 0) (stream ??= process.stdout.on('error', reportFailure)).write(rest);
}
