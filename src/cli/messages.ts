import { TRY } from "../common/option-names.ts";
import { wrapped } from "../output/fit.ts";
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

/** Wraps one line of a message between words. A command to paste gets its own lines, continued with backslashes. */
function wrapLine(line: string, width: number): string[] {
  const at = line.indexOf(`${TRY}vori `);
  if (at < 0) return wrapped(line.split(" "), width, "");
  const words = line.slice(at).match(/(?:'[^']*'|\S)+/g) ?? [];
  const command = process.platform === "win32" ? [words.join(" ")] : wrapped(words, width - 2, "  ");
  return [...wrapLine(line.slice(0, at), width), ...command.join(" \\\n").split("\n")];
}

/** Prints a message on standard error. Later lines are indented like the first, so that a caret lines up with its text. */
export function say(message: string): void {
  endProgress();
  const hasCaret = /\n *\^ /.test(message);
  const width = stderr.terminal && !hasCaret ? (stderr.terminal.columns || 80) - PREFIX.length : undefined;
  const lines = message
    .split("\n")
    .map(oneLine)
    .flatMap((line) => (width && (line.length > width || line.includes(TRY)) ? wrapLine(line, width) : line));
  stderr.write(Buffer.from(`${PREFIX}${lines.join(`\n${" ".repeat(PREFIX.length)}`)}\n`));
}

/**
 * Prints a warning or hint. Line breaks are removed, so that text quoted from a note cannot fake a separate message.
 */
export const notify = (message: string): void => say(oneLine(message));
