const EVERY_MS = 100;
const ERASE = '\r\x1b[K';

/** One line on stderr that is written over. Anywhere but on a terminal, it shows nothing. */
export function progressLine(): { show: (line: string) => void; clear: () => void } {
  let shownAt = 0;
  return {
    show: (line) => {
      if (!process.stderr.isTTY || process.env.TERM === 'dumb' || Date.now() - shownAt < EVERY_MS) return;
      shownAt = Date.now();
      process.stderr.write(`${ERASE}${line}…`);
    },
    clear: () => void (shownAt > 0 && process.stderr.write(ERASE)),
  };
}
