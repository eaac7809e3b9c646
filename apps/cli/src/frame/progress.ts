import { fstatSync } from 'node:fs';

const BAR_CELLS = 24;
const FIRST_DRAWING_MILLISECONDS = 300;
const REDRAWING_MILLISECONDS = 100;
const ERASE_LINE = '\r\x1b[K';

export interface Progress {
  advance(count?: number): void;
  /** Erases the bar. Call it before printing, and at the end. */
  clear(): void;
}

let drawn = false;

export function clearProgress(): void {
  if (drawn) process.stderr.write(ERASE_LINE);
  drawn = false;
}

/** Erases the bar if standard output is on the terminal too. */
export function clearProgressForResult(): void {
  if (drawn && isTerminal(1)) clearProgress();
}

/** A bar on stderr, drawn only on a terminal and only for work that takes a while. `unit` is a plural. */
export function progressBar(total: number, unit: string, alreadyDone = 0): Progress {
  const start = Date.now();
  let done = alreadyDone;
  let nextDrawing = start + FIRST_DRAWING_MILLISECONDS;
  return {
    clear: clearProgress,
    advance(count = 1) {
      done += count;
      const now = Date.now();
      if (now < nextDrawing) return;
      nextDrawing = isTerminal(2) && process.env.TERM !== 'dumb' ? now + REDRAWING_MILLISECONDS : Infinity;
      if (nextDrawing === Infinity) return;
      const filled = Math.min(BAR_CELLS, Math.floor((BAR_CELLS * done) / total));
      const secondsLeft = ((now - start) * (total - done)) / Math.max(1, done - alreadyDone) / 1000;
      const bar = '#'.repeat(filled).padEnd(BAR_CELLS, '-');
      const line = `[${bar}] ${done}/${total} ${unit}, ${duration(secondsLeft)} left`;
      process.stderr.write(ERASE_LINE + line.slice(0, (process.stderr.columns || Infinity) - 1));
      drawn = true;
    },
  };
}

/** The first test spares the loading of the terminal's module when there is none. */
const isTerminal = (descriptor: number): boolean =>
  fstatSync(descriptor).isCharacterDevice() && process.getBuiltinModule('node:tty').isatty(descriptor);

const duration = (seconds: number) =>
  seconds < 100 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;
