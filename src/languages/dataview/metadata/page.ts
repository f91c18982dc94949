import { type InlineField, isEmojiDateKey } from "../../../core/facts/inline-fields.ts";
// Dataview's model of a note. A `Page` combines the note's properties and inline fields with the file fields from
// `file.ts` and the list items from `items.ts`. `pages.ts` caches the pages and the data that spans several notes.
import type { Note } from "../../../core/vault/note.ts";
import type { Fields, Value } from "../values.ts";
import { inlineValue, LazyFields, propertyValue, type Resolve } from "./field-values.ts";
import { FileFields } from "./file.ts";
import { type Item, itemsOf } from "./items.ts";
import type { Pages } from "./pages.ts";
import { propertiesOf } from "./properties.ts";
import { linesOf, pageFieldsIn, writtenItemsOf } from "./written-items.ts";

/** A note's fields as a query sees them. The note is not read until a field is accessed. */
export class Page implements Fields {
  readonly file = new FileFields(this);
  private cachedFields: LazyFields | undefined;
  private cachedProperties: LazyFields | undefined;
  private cachedItems: Item[] | undefined;

  constructor(
    readonly note: Note,
    readonly pages: Pages,
  ) {}

  /** The note's properties and inline fields. */
  get fields(): LazyFields {
    const { note } = this;
    this.cachedFields ??= this.withProperties(pageFieldsIn(linesOf(note), writtenItemsOf(note)));
    return this.cachedFields;
  }

  get items(): Item[] {
    this.cachedItems ??= itemsOf(this.note, this.resolve);
    return this.cachedItems;
  }

  get tasks(): Item[] {
    return this.note.tasks.length > 0 ? this.items.filter(({ isTask }) => isTask) : [];
  }

  get(key: string): Value | undefined {
    if (key === "file") return this.file;
    if (this.cachedFields || isEmojiDateKey(key)) return this.fields.get(key);
    // Skip scanning for inline fields if the note has no `::`. Emoji dates, which need no `::`, were handled above.
    this.cachedProperties ??= this.note.source().bytes.includes("::") ? this.fields : this.withProperties([]);
    return this.cachedProperties.get(key);
  }

  keys(): Iterable<string> {
    return new Set(["file", ...this.fields.keys()]);
  }

  private readonly resolve: Resolve = (link) =>
    link.with({ path: this.pages.graph.resolver.resolve(link.path, this.note)?.path ?? link.path });

  private withProperties(inline: InlineField[]): LazyFields {
    const fields = new LazyFields();
    for (const [key, json] of Object.entries(propertiesOf(this.note)))
      if (key !== "position") fields.add(key, () => propertyValue(json, this.resolve));
    for (const { key, text } of inline) fields.add(key, () => inlineValue(text, this.resolve));
    return fields.addSanitisedKeys();
  }
}
