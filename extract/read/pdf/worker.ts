import { setImmediate } from 'node:timers/promises';
import { PDFWorker, VerbosityLevel } from 'pdfjs-dist/legacy/build/pdf.mjs';
// @ts-expect-error PDF.js has no types for its parser.
import { WorkerMessageHandler } from 'pdfjs-dist/legacy/build/pdf.worker.mjs';

interface Message {
  chunk?: { fnArray?: unknown[]; argsArray?: unknown[] };
}

type Listener = (event: { data: Message }) => void;

/** The parser empties and refills the two lists of a chunk of operators once it has sent them. */
function detached(message: Message): Message {
  const { chunk } = message;
  if (!chunk?.fnArray) return message;
  return {
    ...message,
    chunk: { ...chunk, fnArray: chunk.fnArray.slice(), argsArray: chunk.argsArray?.slice() },
  };
}

/**
 * In Node, PDF.js runs its parser on the same thread, yet deep-copies every message from it, which takes a
 * quarter of the time. Nothing here changes what it receives, so this parser's messages are passed as they are.
 */
export function startWorker(): PDFWorker {
  const listeners = new Set<Listener>();
  const port = {
    addEventListener: (_type: string, listener: Listener) => listeners.add(listener),
    removeEventListener: (_type: string, listener: Listener) => listeners.delete(listener),
    postMessage(message: Message): void {
      const data = detached(message);
      queueMicrotask(() => listeners.forEach((listener) => listener({ data })));
    },
  };
  WorkerMessageHandler.initializeFromPort(port);
  return PDFWorker.create({ port: port as unknown as Worker, verbosity: VerbosityLevel.ERRORS });
}

/**
 * The parser fetches pages ahead without awaiting them, so a broken one would end the process. Its error comes
 * again when that page is asked for. Returns the function that ends the watch.
 */
export function ignoreFailedPrefetches(): () => Promise<void> {
  const listener = (reason: unknown): void => {
    const isParsers =
      reason instanceof Error && /^(?:XRef\w+Exception|FormatError|ParserEOFException)$/.test(reason.name);
    if (!isParsers) throw reason;
  };
  process.on('unhandledRejection', listener);
  return async () => {
    await setImmediate();
    process.off('unhandledRejection', listener);
  };
}

let watched: Promise<unknown> = Promise.resolve();

/**
 * PDF.js passes over damage and only warns of it, on the console. So its warnings are switched on and caught
 * during a task. Tasks take turns, since nothing says which file a warning is about.
 */
export function withWarnings<Result>(
  worker: PDFWorker,
  task: () => Promise<Result>,
): Promise<[Result, string[]]> {
  const setVerbosity = (verbosity: number): void =>
    (worker.messageHandler as { send(action: string, data: unknown): void }).send('configure', { verbosity });
  const result = watched.then(async (): Promise<[Result, string[]]> => {
    const warnings: string[] = [];
    const { warn } = console;
    console.warn = (...parts: unknown[]) =>
      String(parts[0]).startsWith('Warning: ') ? void warnings.push(String(parts[0])) : warn(...parts);
    setVerbosity(VerbosityLevel.WARNINGS);
    try {
      return [await task(), warnings];
    } finally {
      setVerbosity(VerbosityLevel.ERRORS);
      await Promise.resolve();
      console.warn = warn;
    }
  });
  watched = result.catch(() => undefined);
  return result;
}
