// The server thread's own view of the vault. It answers the two questions that must not wait for a slow page: whether
// anything has changed, and whether an attachment may be served.
import { randomBytes } from "node:crypto";
import { setImmediate } from "node:timers/promises";
import { ChangeWatcher } from "../core/vault/changes.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Fingerprint } from "../core/vault/fingerprint.ts";
import { Note } from "../core/vault/note.ts";
import { tryStat } from "../core/vault/system.ts";
import type { Vault } from "../core/vault/vault.ts";
import { QUERY_OPTIONS } from "../questions/common-options.ts";
import { configLocations } from "../questions/config.ts";
import { Session, type SessionSetup } from "../questions/session.ts";

export class WatchedVault {
  /** A random id for this server process, so that tabs left open from an earlier run notice the restart. */
  private readonly run = randomBytes(4).toString("hex");
  private changes = 0;
  /** The vault as of the last check for changes. Undefined while the vault cannot be opened. */
  private counted: Vault | undefined;
  /** The other files that pages depend on, such as the settings of plugins. */
  private readonly others = new Map<string, Fingerprint>();
  private watcher: ChangeWatcher | undefined;
  private pendingRefresh: Promise<void> | undefined;

  private constructor(private readonly session: Session) {
    this.counted = session.wholeVault;
    this.alsoWatch(configLocations(session.wholeVault));
  }

  static async open({ root, common, restriction }: SessionSetup): Promise<WatchedVault> {
    return new WatchedVault(await Session.open(root, common, restriction));
  }

  /** A string that changes whenever a page could have changed: when a file changes, and at midnight. */
  get version(): string {
    return `${this.run}-${this.changes}-${new Date().getDate()}`;
  }

  /** Lists the warnings about the choice of notes. Throws if the choice is invalid. */
  async warnings(): Promise<string[]> {
    return [...((await this.session.restricted())?.warnings ?? [])];
  }

  startWatching(): void {
    this.watcher = new ChangeWatcher(() => void this.countChanges(), Boolean(process.env.VORI_POLL));
    this.follow();
  }

  alsoWatch(locations: string[]): void {
    const added = locations.filter((location) => !this.others.has(location));
    for (const location of added) this.others.set(location, Fingerprint.of(location));
    if (added.length > 0) this.follow();
  }

  /** Returns the attachment at a path, if it exists for this server. */
  async attachmentAt(path: string): Promise<VaultFile | undefined> {
    try {
      await this.refresh();
      const file = await this.session.ask("serve", QUERY_OPTIONS, {}, async ({ vault }) => vault.fileAt(path));
      return file instanceof Note ? undefined : file;
    } catch {
      // Treat the attachment as missing. The request then renders a page, which reports the error.
      return undefined;
    }
  }

  /** A page asks for its pictures all at once, so the requests that arrive together share one refresh. */
  private refresh(): Promise<void> {
    this.pendingRefresh ??= setImmediate().then(() => {
      this.pendingRefresh = undefined;
      return this.session.refresh();
    });
    return this.pendingRefresh;
  }

  private async countChanges(): Promise<void> {
    const vault = await this.refresh().then(
      () => this.session.wholeVault,
      () => undefined,
    );
    const changed = [...this.others].filter(([location, fingerprint]) => !fingerprint.isCurrent(tryStat(location)));
    for (const [location] of changed) this.others.set(location, Fingerprint.of(location));
    if (vault !== this.counted || changed.length > 0) this.changes++;
    this.counted = vault;
    this.follow();
  }

  private follow(): void {
    const { folders, paths } = this.session.wholeVault.sources;
    this.watcher?.follow({ folders, paths: [...paths, ...this.others.keys()] });
  }
}
