import { type FSWatcher, readlinkSync, statfsSync, watch } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { cached, memoize } from "../../common/collections.ts";
import { foldersUpFrom } from "../../common/paths.ts";
import { realPathOrSame, tryStat } from "./system.ts";
import { isSkipped } from "./walk.ts";

/** The debounce delay. An editor saves in several steps, and a sync writes many files. */
const DEBOUNCE_MS = 40;
const POLL_MS = 1000;
/** Linux file system ids for NFS, SMB, CIFS, SMB2, FUSE, 9p and VirtualBox, which emit no events for remote changes. */
const SILENT_FILE_SYSTEMS = [0x6969, 0x517b, 0xff534d42, 0xfe534d42, 0x65735546, 0x01021997, 0x786f4256];

/** What a result depends on: every entry in `folders`, plus the individual `paths`. */
export interface Sources {
  folders: string[];
  paths: string[];
}

interface WatchFilter {
  /** True to watch every entry in the folder, false to watch only `names`. */
  wantsAll: boolean;
  names: Set<string>;
}

/**
 * Returns the path followed by each symlink target in its chain. Unlike `realpath`, this works when the target is
 * missing.
 */
function linkChain(path: string, chain: string[] = []): string[] {
  if (chain.includes(path)) return chain;
  try {
    return linkChain(resolve(realPathOrSame(dirname(path)), readlinkSync(path)), [...chain, path]);
  } catch {
    return [...chain, path];
  }
}

/**
 * Returns the entries to watch in each folder. Keys are real paths, because a recursive watcher reports changes under
 * those.
 */
function filtersFor({ folders, paths }: Sources): Map<string, WatchFilter> {
  const filters = new Map<string, WatchFilter>();
  const realPathOf = memoize((folder: string) => realPathOrSame(folder));
  const filterFor = (folder: string): WatchFilter =>
    cached(filters, realPathOf(folder), () => ({ wantsAll: false, names: new Set() }));
  for (const folder of folders) filterFor(folder).wantsAll = true;
  // Watch every ancestor of a path too, since any of them may be created, moved or replaced.
  for (const path of paths.flatMap((each) => [...linkChain(each), realPathOrSame(each)]))
    for (let at = path; dirname(at) !== at; at = dirname(at)) filterFor(dirname(at)).names.add(basename(at));
  return filters;
}

/**
 * Maps each folder to watch to whether its watcher is recursive. Windows cannot rename a folder while a subfolder is
 * watched, so there each tree gets one recursive watcher at its root.
 */
function watchesFor(filters: Map<string, WatchFilter>): Map<string, boolean> {
  const watchesTrees = process.platform === "win32";
  const isInTree = (folder: string): boolean =>
    foldersUpFrom(folder)
      .slice(1)
      .some((above) => filters.get(above)?.wantsAll);
  const watched = [...filters].filter(([folder]) => !watchesTrees || !isInTree(folder));
  return new Map(watched.map(([folder, { wantsAll }]) => [folder, watchesTrees && wantsAll]));
}

function lacksEvents(folder: string): boolean {
  try {
    return process.platform === "linux" && SILENT_FILE_SYSTEMS.includes(statfsSync(folder).type >>> 0);
  } catch {
    return false;
  }
}

/**
 * Calls `onChange` when files may have changed. Uses file system events, and falls back to polling if they are
 * unavailable.
 */
export class ChangeWatcher {
  private filters = new Map<string, WatchFilter>();
  private readonly watchers = new Map<string, { watcher: FSWatcher; identity: string; recursive: boolean }>();
  private debounceTimer: NodeJS.Timeout | undefined;
  private polling: NodeJS.Timeout | undefined;

  constructor(
    private readonly onChange: () => void,
    alwaysPolls: boolean,
  ) {
    if (alwaysPolls) this.poll();
  }

  /**
   * Updates the watchers to cover `sources`. A new watcher triggers `onChange`, because it missed changes made before
   * it started.
   */
  follow(sources: Sources): void {
    if (this.polling) return;
    const earlier = this.filters;
    this.filters = filtersFor(sources);
    const wanted = watchesFor(this.filters);
    for (const [folder, { watcher, identity, recursive }] of this.watchers) {
      if (wanted.get(folder) === recursive && identityOf(folder) === identity) continue;
      watcher.close();
      this.watchers.delete(folder);
    }
    for (const [folder, recursive] of wanted)
      if (!this.polling && !this.watchers.has(folder)) this.begin(folder, recursive);
    // A recursive watcher may have reported events in a new folder while they were still ignored, so assume it changed.
    for (const folder of this.filters.keys())
      if (!wanted.has(folder) && !earlier.has(folder)) this.handleEvent(folder, null);
  }

  close(): void {
    clearTimeout(this.debounceTimer);
    clearInterval(this.polling);
    for (const { watcher } of this.watchers.values()) watcher.close();
    this.watchers.clear();
  }

  private begin(folder: string, recursive: boolean): void {
    const isNeeded = this.filters.get(folder)?.wantsAll;
    const identity = identityOf(folder);
    if (identity === undefined) return;
    try {
      if (isNeeded && lacksEvents(folder)) throw new Error("no events");
      const watcher = watch(folder, { recursive }, (_, path) =>
        path ? this.handleEvent(join(folder, dirname(path)), basename(path)) : this.handleEvent(folder, null),
      );
      // Some systems emit an error when the folder is removed. The next `follow` call watches whatever has replaced it.
      watcher.on("error", () => {
        this.watchers.delete(folder);
        this.handleEvent(folder, null);
      });
      this.watchers.set(folder, { watcher, identity, recursive });
      this.handleEvent(folder, null);
    } catch {
      // Watching can fail at the system's watcher limit, so poll instead. Failures for ancestors, which may be
      // unreadable, are ignored.
      if (isNeeded && identityOf(folder) !== undefined) this.poll();
    }
  }

  private handleEvent(folder: string, name: string | null): void {
    const filter = this.filters.get(folder);
    if (name && !filter?.names.has(name) && (!filter?.wantsAll || isSkipped(name))) return;
    this.debounceTimer ??= setTimeout(() => {
      this.debounceTimer = undefined;
      this.onChange();
    }, DEBOUNCE_MS);
  }

  private poll(): void {
    this.close();
    this.polling = setInterval(this.onChange, POLL_MS);
  }
}

/** Identifies a folder by inode and creation time, because a new folder may reuse the inode of a deleted one. */
function identityOf(folder: string): string | undefined {
  const stats = tryStat(folder);
  return stats?.isDirectory() ? `${stats.ino}:${stats.birthtimeMs}` : undefined;
}
