import { type FSWatcher, readlinkSync, statfsSync, watch } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { cached, memoize } from "../../common/collections.ts";
import { foldersUpFrom } from "../../common/paths.ts";
import { realPathOrSame, statOrNothing } from "./system.ts";
import { isSkipped } from "./walk.ts";

/** An editor saves in several steps, and a sync writes many files. */
const SETTLE_MS = 40;
const POLL_MS = 1000;
/** Linux's numbers for NFS, SMB, CIFS, SMB2, FUSE, 9p and VirtualBox, which do not report what other machines change. */
const SILENT_FILE_SYSTEMS = [0x6969, 0x517b, 0xff534d42, 0xfe534d42, 0x65735546, 0x01021997, 0x786f4256];

/** What an answer rests on: all that is in the folders, and the single paths. */
export interface Sources {
  folders: string[];
  paths: string[];
}

interface Interest {
  /** Else only the `names`. */
  wantsAll: boolean;
  names: Set<string>;
}

/** The path, and each that its symbolic links name in turn. Unlike the real path, they are known when the target is gone. */
function linkChain(path: string, chain: string[] = []): string[] {
  if (chain.includes(path)) return chain;
  try {
    return linkChain(resolve(realPathOrSame(dirname(path)), readlinkSync(path)), [...chain, path]);
  } catch {
    return [...chain, path];
  }
}

/** By the real path of each folder, under which a watch of a folder above it reports its changes. */
function interestsIn({ folders, paths }: Sources): Map<string, Interest> {
  const interests = new Map<string, Interest>();
  const realPathOf = memoize((folder: string) => realPathOrSame(folder));
  const interestIn = (folder: string): Interest =>
    cached(interests, realPathOf(folder), () => ({ wantsAll: false, names: new Set() }));
  for (const folder of folders) interestIn(folder).wantsAll = true;
  // Any folder on the way to a path may be made, moved or replaced.
  for (const path of paths.flatMap((each) => [...linkChain(each), realPathOrSame(each)]))
    for (let at = path; dirname(at) !== at; at = dirname(at)) interestIn(dirname(at)).names.add(basename(at));
  return interests;
}

/**
 * The folders to watch, and for each whether its watch takes in all that is below it. Windows lets nobody rename a folder
 * while one within it is watched, so there a tree has one watch, at its top.
 */
function watchesFor(interests: Map<string, Interest>): Map<string, boolean> {
  const watchesTrees = process.platform === "win32";
  const isInTree = (folder: string): boolean =>
    foldersUpFrom(folder)
      .slice(1)
      .some((above) => interests.get(above)?.wantsAll);
  const watched = [...interests].filter(([folder]) => !watchesTrees || !isInTree(folder));
  return new Map(watched.map(([folder, { wantsAll }]) => [folder, watchesTrees && wantsAll]));
}

function givesNoEvents(folder: string): boolean {
  try {
    return process.platform === "linux" && SILENT_FILE_SYSTEMS.includes(statfsSync(folder).type >>> 0);
  } catch {
    return false;
  }
}

/** Calls back when something may have changed. It waits for the system's events, and polls where there are none. */
export class ChangeWatcher {
  private interests = new Map<string, Interest>();
  private readonly watchers = new Map<string, { watcher: FSWatcher; identity: string; recursive: boolean }>();
  private settling: NodeJS.Timeout | undefined;
  private polling: NodeJS.Timeout | undefined;

  constructor(
    private readonly onChange: () => void,
    alwaysPolls: boolean,
  ) {
    if (alwaysPolls) this.poll();
  }

  /** What has changed between the last look and a new watch gave no event, so a new watch counts as a change. */
  follow(sources: Sources): void {
    if (this.polling) return;
    const earlier = this.interests;
    this.interests = interestsIn(sources);
    const wanted = watchesFor(this.interests);
    for (const [folder, { watcher, identity, recursive }] of this.watchers) {
      if (wanted.get(folder) === recursive && identityOf(folder) === identity) continue;
      watcher.close();
      this.watchers.delete(folder);
    }
    for (const [folder, recursive] of wanted)
      if (!this.polling && !this.watchers.has(folder)) this.begin(folder, recursive);
    // The watch of a tree did report what happened in a new folder, but that was of no interest until now.
    for (const folder of this.interests.keys())
      if (!wanted.has(folder) && !earlier.has(folder)) this.notice(folder, null);
  }

  close(): void {
    clearTimeout(this.settling);
    clearInterval(this.polling);
    for (const { watcher } of this.watchers.values()) watcher.close();
    this.watchers.clear();
  }

  private begin(folder: string, recursive: boolean): void {
    const isNeeded = this.interests.get(folder)?.wantsAll;
    const identity = identityOf(folder);
    if (identity === undefined) return;
    try {
      if (isNeeded && givesNoEvents(folder)) throw new Error("no events");
      const watcher = watch(folder, { recursive }, (_, path) =>
        path ? this.notice(join(folder, dirname(path)), basename(path)) : this.notice(folder, null),
      );
      // A folder that was removed reports an error on some systems. The next look watches what is there then.
      watcher.on("error", () => {
        this.watchers.delete(folder);
        this.notice(folder, null);
      });
      this.watchers.set(folder, { watcher, identity, recursive });
      this.notice(folder, null);
    } catch {
      // The system has a limit on watches. A folder above the vault may well be closed to us.
      if (isNeeded && identityOf(folder) !== undefined) this.poll();
    }
  }

  private notice(folder: string, name: string | null): void {
    const interest = this.interests.get(folder);
    if (name && !interest?.names.has(name) && (!interest?.wantsAll || isSkipped(name))) return;
    this.settling ??= setTimeout(() => {
      this.settling = undefined;
      this.onChange();
    }, SETTLE_MS);
  }

  private poll(): void {
    this.close();
    this.polling = setInterval(this.onChange, POLL_MS);
  }
}

/** A new folder may get the inode of one that was just removed, but not its time of birth. */
function identityOf(folder: string): string | undefined {
  const stats = statOrNothing(folder);
  return stats?.isDirectory() ? `${stats.ino}:${stats.birthtimeMs}` : undefined;
}
