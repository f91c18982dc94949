import { resolve } from "node:path";
import type { Opener } from "../answers/open.ts";
import { countOf } from "../common/text.ts";
import { ChangeWatcher } from "../core/vault/changes.ts";
import { namedFiles } from "../core/vault/read-file.ts";
import { widthOf, withoutColor } from "../output/fit.ts";
import { configLocations } from "../questions/config.ts";
import { LiveVault } from "../questions/live-vault.ts";
import { reportFailure } from "./failure.ts";
import { endProgress } from "./messages.ts";
import { stderr, stdout } from "./streams.ts";

/** How often to check for a new day and a closed pipe. A timer set for midnight would be missed during a suspend. */
const TICK_MS = 1000;
const CLEAR_SCREEN = "\x1b[H\x1b[2J";

/** Runs the command once, on the graph that `open` returns. Resolves to the format that it printed. */
export type Round = (open: Opener) => Promise<string>;

interface Printed {
  output: Buffer;
  messages: Buffer;
  /** Undefined if the command failed. */
  format: string | undefined;
}

/** Builds one screen: as many lines from the top of the answer as fit in the window. */
function frameOf({ output, messages }: Printed, { rows, columns }: NodeJS.WriteStream): string {
  const lines = Buffer.concat([output, messages]).toString().trimEnd().split("\n");
  const heights = lines.map((line) => Math.ceil(widthOf(withoutColor(line)) / (columns || 80)) || 1);
  let room = (rows || Infinity) - 1;
  const fitting = heights.findIndex((height) => {
    room -= height;
    return room < 0;
  });
  const shown =
    fitting < 0
      ? lines
      : [...lines.slice(0, Math.max(0, fitting - 1)), `… ${countOf(lines.length - fitting + 1, "more line")}`];
  return `${CLEAR_SCREEN}${shown.join("\n")}\n`;
}

class Watch {
  live: LiveVault | undefined;
  private last: Printed | undefined;
  private lastAnswer: Buffer | undefined;
  /** True to redraw the screen for each answer, and false to append answers, as in a pipe. */
  private redraws = false;

  constructor(private readonly round: Round) {}

  /**
   * Runs one round and prints what changed. Only the first round's failure is fatal, since a missing file may come
   * back.
   */
  async answer(): Promise<void> {
    const printed = await this.capture();
    const { last } = this;
    this.last = printed;
    const hasNewMessages = !last?.messages.equals(printed.messages);
    if (printed.format !== undefined)
      this.redraws = stdout.terminal !== null && !printed.format.startsWith("json") && process.env.TERM !== "dumb";
    if (this.redraws) {
      if (hasNewMessages || !last?.output.equals(printed.output)) this.redraw();
      return;
    }
    if (printed.format !== undefined && !this.lastAnswer?.equals(printed.output)) this.append(printed);
    if (hasNewMessages) stderr.write(printed.messages);
  }

  redraw(): void {
    if (this.redraws && this.last && stdout.terminal) stdout.write(Buffer.from(frameOf(this.last, stdout.terminal)));
  }

  private append({ output, format }: Printed): void {
    if (format === "json") stdout.write(Buffer.from(`${output.toString().replace(/\n */g, "")}\n`));
    else if (this.lastAnswer === undefined || output.includes(0)) stdout.write(output);
    else stdout.write(Buffer.concat([Buffer.from(format === "yaml" ? "---\n" : "\n"), output]));
    this.lastAnswer = output;
  }

  private async capture(): Promise<Printed> {
    const attempt = async (): Promise<string> => {
      [stdout.captured, stderr.captured] = [[], []];
      return this.round((root, flavor) => {
        if (this.live) this.live.refresh({ flavor });
        else this.live = new LiveVault(root, flavor);
        return this.live.graph;
      }).finally(() => stdout.flush());
    };
    try {
      const format = await (this.live ? this.live.consistently(attempt) : attempt());
      return { output: Buffer.concat(stdout.captured ?? []), messages: Buffer.concat(stderr.captured ?? []), format };
    } catch (error) {
      if (!this.last) throw error;
      reportFailure(error);
      return { output: Buffer.alloc(0), messages: Buffer.concat(stderr.captured ?? []), format: undefined };
    } finally {
      stdout.captured = stderr.captured = undefined;
    }
  }
}

/** Re-enters the working directory, so that relative paths still work after it has been deleted and recreated. */
function reenter(folder: string): void {
  try {
    process.chdir(folder);
  } catch {
    // The folder is missing for now. The next query reports that if it matters.
  }
}

/** Waits for one turn of the event loop, so that a caught signal is delivered before its listener is removed. */
const pendingSignals = (): Promise<void> => new Promise((done) => setImmediate(() => setImmediate(done)));

/** Reruns the command whenever files or the date change, until Ctrl-C or a closed pipe. */
export async function watchAnswers(round: Round): Promise<number> {
  endProgress();
  const watch = new Watch(round);
  const home = process.cwd();
  let isDue = true;
  let isOver = false;
  let wake = (): void => {};
  const again = (): void => {
    isDue = true;
    wake();
  };
  const stop = (): void => {
    isOver = true;
    wake();
  };
  const changes = new ChangeWatcher(again, Boolean(process.env.VORI_POLL));
  let day = new Date().toDateString();
  const ticks = setInterval(() => {
    if (day !== new Date().toDateString()) again();
    day = new Date().toDateString();
    if (!stdout.isOpen()) stop();
  }, TICK_MS);
  stdout.terminal?.on("resize", () => {
    watch.redraw();
    again();
  });
  try {
    while (!isOver) {
      isDue = false;
      reenter(home);
      await watch.answer();
      const vault = watch.live?.graph.vault;
      if (!vault) return 0;
      const { folders, paths } = vault.sources;
      const named = [...namedFiles].map((path) => resolve(home, path));
      changes.follow({ folders, paths: [...paths, ...configLocations(vault), ...named] });
      if (isDue || isOver) continue;
      // Handle SIGINT only while idle, so that Ctrl-C still kills a query that hangs.
      process.on("SIGINT", stop);
      await new Promise<void>((done) => {
        wake = done;
      });
      await pendingSignals();
      process.off("SIGINT", stop);
    }
    return 0;
  } finally {
    clearInterval(ticks);
    changes.close();
  }
}
