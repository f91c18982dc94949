// A small read-only subset of Obsidian's `app` object, for scripts.
import { lazy } from "../../../common/collections.ts";
import { getOwn } from "../../../common/json.ts";
import { askCommon } from "./host.ts";
import { rejectUnknownMembers, unsupported } from "./out-of-scope.ts";

class Entry {
  readonly name: string;

  constructor(readonly path: string) {
    this.name = path.slice(path.lastIndexOf("/") + 1);
  }

  get parent(): Folder | null {
    return (this.path !== "/" && folderAt(this.path.slice(0, -this.name.length - 1) || "/")) || null;
  }
}

class Folder extends Entry {
  readonly children: Entry[] = [];

  isRoot(): boolean {
    return this.path === "/";
  }
}

class File extends Entry {
  readonly basename = this.name.replace(/\.[^.]*$/, "");
  readonly extension = this.name.slice(this.basename.length + 1);

  get stat(): { size: number; ctime: number; mtime: number } {
    const { size, created, modified } = askCommon("fileTimes", this.path);
    return { size, ctime: created, mtime: modified };
  }
}

let cachedEntries: Map<string, Entry> | undefined;

function entries(): Map<string, Entry> {
  if (cachedEntries) return cachedEntries;
  const all = new Map<string, Entry>([["/", new Folder("/")]]);
  cachedEntries = all;
  const add = (entry: Entry): void => {
    all.set(entry.path, entry);
    if (!entry.parent) add(new Folder(entry.path.slice(0, -entry.name.length - 1)));
    entry.parent?.children.push(entry);
  };
  for (const path of askCommon("filePaths")) add(new File(path));
  return all;
}

function folderAt(path: string): Folder | null {
  const entry = entries().get(path);
  return entry instanceof Folder ? entry : null;
}

export function fileAt(path: string | null): File | null {
  const entry = entries().get(path ?? "");
  return entry instanceof File ? entry : null;
}

const allFiles = (): File[] => [...entries().values()].filter((entry) => entry instanceof File);

const markdownFiles = (): File[] => allFiles().filter(({ extension }) => extension === "md");

async function read(path: string): Promise<string> {
  const text = askCommon("fileText", path);
  if (text === null) throw new Error(`there is no file "${path}" among the vault's visible ones`);
  return text;
}

/**
 * Returns a note's metadata cache. Using a part that vori lacks, such as `sections`, throws. Obsidian omits empty
 * lists, so a script would take undefined to mean that the note has no sections.
 */
function metadataOf(path: string): unknown {
  const index = askCommon("noteIndex", path);
  for (const name of index ? ["sections", "blocks", "frontmatterPosition"] : []) {
    const refuse = unsupported(`reads the ${name} of the app's index`);
    Object.defineProperty(index, name, { value: new Proxy({}, { get: refuse, has: refuse, ownKeys: refuse }) });
  }
  return index;
}

/** The lazily built indexes of the whole vault, keyed by the name of the host request that supplies their data. */
const INDEXES = {
  filePaths: entries,
  resolvedLinks: lazy(() => askCommon("resolvedLinks")),
  unresolvedLinks: lazy(() => askCommon("unresolvedLinks")),
  tagCounts: lazy(() => askCommon("tagCounts")),
};

/** Builds the index in `INDEXES` for this request ahead of time. Does nothing for other requests. */
export const preloadIndex = (request: string): void => void getOwn<() => unknown>(INDEXES, request)?.();

export const notePaths = (): string[] => markdownFiles().map(({ path }) => path);

/** Returns a file's address for `<img src>`, from the vault's root. */
const addressOf = (path: string): string => `/${path.split("/").map(encodeURIComponent).join("/")}`;

const WRITING = /^(?:create|modify|append|process|delete|trash|rename|copy|write|mkdir|remove|rmdir)/;

const appObject = <Members extends object>(name: string, members: Members): Members =>
  rejectUnknownMembers(
    members,
    (member) => `${WRITING.test(member) ? "writes files" : "uses the app itself"} (${name}.${member})`,
  );

/** Stubs for Obsidian's event methods. No events occur in vori, so listeners are accepted and never called. */
const EVENTS = { on: () => ({}), off() {}, offref() {} };

let activePath: string | null = null;

/** Sets what `app.workspace.getActiveFile()` returns: the note that contains the script. */
export function setActiveFile(path: string | null): void {
  activePath = path;
}

/** Creates the `app` global. `plugins` maps the id of each emulated plugin to its API object. */
export function newApp(plugins: Record<string, object>): object {
  const known = rejectUnknownMembers(plugins, (id) => `needs the plugin "${id}"`);
  return appObject("app", {
    isMobile: false,
    vault: appObject("app.vault", {
      ...EVENTS,
      getName: () => askCommon("vaultName"),
      getRoot: () => folderAt("/"),
      getFiles: allFiles,
      getMarkdownFiles: markdownFiles,
      getAllLoadedFiles: () => [...entries().values()],
      getAbstractFileByPath: (path: string) => entries().get(path) ?? null,
      getFileByPath: fileAt,
      getFolderByPath: folderAt,
      read: (file: File) => read(file.path),
      cachedRead: (file: File) => read(file.path),
      getResourcePath: (file: File) => addressOf(file.path),
      readJson: async (path: string): Promise<unknown> => JSON.parse(await read(path)),
      adapter: appObject("app.vault.adapter", {
        read,
        getResourcePath: addressOf,
        exists: async (path: string) => entries().has(path),
      }),
    }),
    workspace: appObject("app.workspace", {
      getActiveFile: () => fileAt(activePath),
      get lastActiveFile() {
        return fileAt(activePath);
      },
      layoutReady: true,
      onLayoutReady: (callback: () => void) => callback(),
      ...EVENTS,
    }),
    metadataCache: appObject("app.metadataCache", {
      getFileCache: (file: File | null) => file && metadataOf(file.path),
      getCache: metadataOf,
      getCachedFiles: notePaths,
      getTags: () => ({ ...INDEXES.tagCounts() }),
      get resolvedLinks() {
        return INDEXES.resolvedLinks();
      },
      get unresolvedLinks() {
        return INDEXES.unresolvedLinks();
      },
      getFirstLinkpathDest: (target: string, from = "") => fileAt(askCommon("linkedPath", target, from)),
      ...EVENTS,
    }),
    fileManager: appObject("app.fileManager", { processFrontMatter: unsupported("writes files (processFrontMatter)") }),
    plugins: appObject("app.plugins", {
      plugins: known,
      enabledPlugins: new Set(Object.keys(plugins)),
      getPlugin: (id: string) => known[id],
    }),
  });
}
