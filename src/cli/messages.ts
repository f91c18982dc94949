import { oneLine } from "../output/safe-text.ts";
import { stderr, stdout } from "./streams.ts";

const PREFIX = "vori: ";
const PROGRESS_AFTER_MS = 1000;
const PROGRESS_EVERY_MS = 100;

let progressIsShown = false;
let progressIsOver = false;

/** Takes the progress line off the screen for good, before anything else is written there. */
export function endProgress(): void {
  if (progressIsShown) stderr.write(Buffer.from("\r\x1b[K"));
  progressIsShown = false;
  progressIsOver = true;
}

/** Gives the function to call as work goes on. Once that has taken a while, it keeps `text` up to date on a terminal. */
export function progressLine(text: () => string): () => void {
  let due = performance.now() + (progressIsShown ? 0 : PROGRESS_AFTER_MS);
  return () => {
    if (progressIsOver || performance.now() < due || !stderr.terminal) return;
    due = performance.now() + PROGRESS_EVERY_MS;
    progressIsShown = true;
    stderr.write(Buffer.from(`\r${PREFIX}${text()}\x1b[K`));
  };
}

/** Gives the function to call for each file read. Some questions read a note twice, so the count ends at `notes`. */
export function progressCounter(notes: number): () => void {
  let reads = 0;
  const show = progressLine(() => {
    // What a pipe is given may reach the same screen.
    stdout.beforeWrite = endProgress;
    return reads < notes ? `reading notes… ${reads} of ${notes}` : "working…";
  });
  return () => {
    if (++reads % 64 === 0) show();
  };
}

/** A second line is indented like the first, which keeps a caret under its place. */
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

/** A warning or hint quotes notes, whose line ends must not start a line of their own. */
export const notify = (message: string): void => say(oneLine(message));
