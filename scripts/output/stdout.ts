function reportFailure(error: NodeJS.ErrnoException): void {
  // A reader that stops early, as `head` does, is no error.
  if (error.code === 'EPIPE') return;
  process.stderr.write(`error: the output could not be written: ${error.message}\n`);
  process.exit(2);
}

let stdout: NodeJS.WriteStream | undefined;

export function writeOut(text: string): void {
  stdout ??= process.stdout.on('error', reportFailure);
  stdout.write(text);
}
