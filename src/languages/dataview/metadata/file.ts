import type { DateTime } from "luxon";
import { cached } from "../../../common/collections.ts";
import { dateTextsIn } from "../../../core/facts/dates.ts";
import { FileLink } from "../link.ts";
import { dateAt, luxon } from "../time.ts";
import { type Fields, is, type Value } from "../values.ts";
import { convertJson } from "./field-values.ts";
import type { Page } from "./page.ts";
import { propertiesOf } from "./properties.ts";
import { aliasesOf, embedsLast, linksOf, linkValue, tagsOf, withParentTags } from "./references.ts";

const GETTERS = new Map<string, (page: Page) => Value>(
  Object.entries({
    path: ({ note }) => note.path,
    folder: ({ note }) => note.folder,
    name: ({ note }) => note.name,
    link: ({ note }) => new FileLink(note.path),
    outlinks: ({ note, pages }) =>
      embedsLast(linksOf(note)).map((link) => linkValue(link).with({ path: pages.pathOf(link, note) })),
    inlinks: ({ note, pages }) => pages.linkingTo(note.path).map(({ path }) => new FileLink(path)),
    etags: ({ note }) => tagsOf(note),
    tags: ({ note }) => withParentTags(tagsOf(note)),
    aliases: ({ note }) => aliasesOf(note),
    lists: ({ items }) => items,
    tasks: ({ tasks }) => tasks,
    ctime: ({ note }) => dateAt(note.stats.created),
    cday: ({ note }) => dateAt(note.stats.created).startOf("day"),
    mtime: ({ note }) => dateAt(note.stats.modified),
    mday: ({ note }) => dateAt(note.stats.modified).startOf("day"),
    size: ({ note }) => note.stats.size,
    starred: ({ note, pages }) => pages.bookmarks.has(note.vaultPath),
    frontmatter: ({ note }) => convertJson(propertiesOf(note), (text) => text),
    ext: ({ note }) => note.extension,
  } satisfies Record<string, (page: Page) => Value>),
);

export const FILE_KEYS = [...GETTERS.keys(), "day"];

function dayInFields({ fields }: Page): DateTime | undefined {
  for (const key of fields.keys()) {
    if (!/^(?:date|day)$/i.test(key)) continue;
    const [first] = fields.all(key) ?? [];
    const date = Array.isArray(first) ? first[0] : first;
    if (is("date", date)) return date;
  }
  return undefined;
}

function dayInName(name: string): DateTime | null {
  const [written] = dateTextsIn(name, "plugins");
  return written === undefined ? null : luxon().DateTime.fromISO(written);
}

/** The `file.*` fields of a page, computed on first access. */
export class FileFields implements Fields {
  private readonly values = new Map<string, Value>();

  constructor(private readonly page: Page) {}

  get(key: string): Value | undefined {
    if (key === "day") {
      const day = cached(this.values, key, () => dayInFields(this.page) ?? dayInName(this.page.note.name));
      // Like Dataview, use the current time if the file name contains an invalid date.
      return is("date", day) ? (day.isValid ? day : luxon().DateTime.now()) : undefined;
    }
    const getter = GETTERS.get(key);
    return getter && cached(this.values, key, () => getter(this.page));
  }

  keys(): Iterable<string> {
    return this.get("day") ? FILE_KEYS : GETTERS.keys();
  }
}
