import { oneLine } from "../output/safe-text.ts";
import { stderr, stdout } from "./streams.ts";

const PREFIX = "vori: ";
const PROGRESS_AFTER_MS = 1000;
const PROGRESS_EVERY_MS = 100;

let progressIsShown = false;
let progressIsOver = false;

/** Erases the progress line and disables it. Call this before writing anything else to the terminal. */
export function endProgress(): void {
  if (progressIsShown) stderr.write(Buffer.from("\r\x1b[K"));
  progressIsShown = false;
  progressIsOver = true;
}

/**
 * Returns a function to call during long work. After one second, it starts showing `text` as a progress line on a
 * terminal.
 */
export function progressLine(text: () => string): () => void {
  let due = performance.now() + (progressIsShown ? 0 : PROGRESS_AFTER_MS);
  return () => {
    if (progressIsOver || performance.now() < due || !stderr.terminal) return;
    due = performance.now() + PROGRESS_EVERY_MS;
    progressIsShown = true;
    stderr.write(Buffer.from(`\r${PREFIX}${text()}\x1b[K`));
  };
}

/**
 * Returns a function to call for each file read. The count is capped at `notes`, since some queries read a note twice.
 */
export function progressCounter(notes: number): () => void {
  let reads = 0;
  const show = progressLine(() => {
    // Piped output may end up on the same terminal, so erase the progress line before writing it.
    stdout.beforeWrite = endProgress;
    return reads < notes ? `reading notes… ${reads} of ${notes}` : "working…";
  });
  return () => {
    if (++reads % 64 === 0) show();
  };
}

/**
 * Prints a message on standard error. Later lines are indented like the first, so that a caret lines up with its text.
 */
export function say(message: string): void {
  endProgress();
  stderr.write(
    Buffer.from(
      `${PREFIX}${message
        .split("\n")
        .map(oneLine)
        .join(`\n${" ".repeat(PREFIX.length)}`)}\n`,
    ),
  );
}

/**
 * Prints a warning or hint. Line breaks are removed, so that text quoted from a note cannot fake a separate message.
 */
export const notify = (message: string): void => say(oneLine(message));
