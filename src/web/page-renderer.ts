// Hands the requests for pages to worker threads.
import { type Reply, StoppableWorker } from "../common/stoppable-worker.ts";
import type { PageRequest, PageResult, PageSettings } from "./messages.ts";

const WORKER = new URL("./page-worker.js", import.meta.url);
/**
 * How long a cancelled page may keep rendering. Terminating the worker at once would force it to read the whole vault
 * again.
 */
const GRACE_MS = 1000;
/** Once a page has taken this long, waiting requests go to a spare worker. */
const SLOW_MS = 1500;
/** The spare worker holds a second copy of the vault, so it ends after this long without work. */
const SPARE_IDLE_MS = 60_000;

interface Slot {
  worker: StoppableWorker<PageRequest, PageResult>;
  /** When its current request began. Undefined while it is idle. */
  busySince?: number | undefined;
}

export class PageRenderer {
  private readonly first: Slot;
  private readonly spare: Slot;
  private readonly waiting: ((slot: Slot) => Promise<void>)[] = [];
  private slowTimer: NodeJS.Timeout | undefined;
  private idleTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly settings: PageSettings,
    private readonly onOtherFiles: (locations: string[]) => void,
  ) {
    const { seconds } = settings;
    const slot = (): Slot => ({ worker: new StoppableWorker(WORKER, { seconds, graceMs: GRACE_MS }) });
    [this.first, this.spare] = [slot(), slot()];
  }

  /**
   * Loads the vault in the worker at start-up, so the first page is fast. Requests wait for this instead of starting
   * the spare worker.
   */
  warmUp(): void {
    void this.render("http://localhost/", []);
    this.first.busySince = Infinity;
  }

  render(url: string, openFolders: string[], signal?: AbortSignal): Promise<Reply<PageResult["content"]>> {
    return new Promise((resolve) => {
      this.waiting.push(async ({ worker }) => {
        const reply = await worker.run({ ...this.settings, url, openFolders }, signal);
        if ("result" in reply) this.onOtherFiles(reply.result.otherFiles);
        resolve("result" in reply ? { result: reply.result.content } : reply);
      });
      this.dispatch();
    });
  }

  private freeSlot(): Slot | undefined {
    const { first, spare } = this;
    if (first.busySince === undefined) return first;
    return spare.busySince === undefined && performance.now() - first.busySince >= SLOW_MS ? spare : undefined;
  }

  /** Starts the next waiting request if a worker is free, and otherwise looks again shortly. */
  private dispatch(): void {
    clearTimeout(this.slowTimer);
    const slot = this.freeSlot();
    const job = slot && this.waiting.shift();
    if (this.waiting.length > 0) this.slowTimer = setTimeout(() => this.dispatch(), SLOW_MS / 10);
    if (!slot || !job) return;
    if (slot === this.spare) clearTimeout(this.idleTimer);
    slot.busySince = performance.now();
    void job(slot).finally(() => {
      slot.busySince = undefined;
      if (slot === this.spare) this.idleTimer = setTimeout(() => slot.worker.stop(), SPARE_IDLE_MS);
      this.dispatch();
    });
  }
}
