import { warn } from './terminal.ts';

const LONG_FILE_PAGES = 20;
const PAGES_PER_LOG_LINE = 50;

/** Shows how far the reading of a long PDF has come: in place on a terminal, and now and then in a log. */
export function pageProgress(file: string): (page: number, pages: number) => void {
  return (page, pages) => {
    if (pages < LONG_FILE_PAGES) return;
    const message = `Reading ${file}: page ${page} of ${pages}`;
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${page < pages ? message : ''}`);
    else if (page % PAGES_PER_LOG_LINE === 0 || page === pages) warn(message);
  };
}
