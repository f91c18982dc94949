// `dv.index`, Dataview's own index. Scripts use its `pages` to tell whether a path is that of a note.
import { fileAt, notePaths } from "../app.ts";
import { rejectUnknownMembers } from "../out-of-scope.ts";
import type { DataApi } from "./data.ts";
import type { DataArray } from "./data-array.ts";

type Page = { file: Record<string, unknown> & Record<"etags" | "aliases" | "outlinks" | "lists", DataArray> };

const partOfIndex = <Members extends object>(name: string, members: Members): Members =>
  rejectUnknownMembers(members, (member) => `uses a part of Dataview (${name}.${member})`);

/** Converts a page to an entry of `dv.index.pages`. Each field is fetched only when a script reads it. */
function entryOf(page: Page): object {
  const { file } = page;
  const entry = partOfIndex("dv.index.pages.get(…)", {});
  const getters: Record<string, () => unknown> = {
    fields: () => new Map(Object.entries(page).filter(([key]) => key !== "file")),
    tags: () => new Set(file.etags),
    aliases: () => new Set(file.aliases),
    links: () => file.outlinks.array(),
    lists: () => file.lists.array(),
  };
  for (const key of ["path", "ctime", "mtime", "size", "day", "frontmatter"]) getters[key] = () => file[key];
  for (const [key, get] of Object.entries(getters)) Object.defineProperty(entry, key, { get, enumerable: true });
  return entry;
}

export function dataviewIndex(dv: DataApi): object {
  const has = (path: string): boolean => fileAt(path)?.extension === "md";
  const get = (path: string): object | undefined => (has(path) ? entryOf(dv.page(path) as Page) : undefined);
  const entries = (): IterableIterator<[string, unknown]> =>
    notePaths()
      .map((path): [string, unknown] => [path, get(path)])
      .values();
  const pages = partOfIndex("dv.index.pages", {
    has,
    get,
    entries,
    [Symbol.iterator]: entries,
    keys: () => notePaths().values(),
    values: () => notePaths().map(get).values(),
    forEach(visit: (entry: unknown, path: string) => void) {
      for (const [path, entry] of entries()) visit(entry, path);
    },
    get size() {
      return notePaths().length;
    },
  });
  return partOfIndex("dv.index", { pages, initialized: true, revision: 1, touch() {} });
}
