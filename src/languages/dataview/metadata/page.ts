import { type InlineField, isEmojiDateKey } from "../../../core/facts/inline-fields.ts";
// What Dataview knows of a note. A `Page` has the note's properties and inline fields, the facts of `file.ts` and the
// list items of `items.ts`. `pages.ts` keeps one for each note, and what rests on several of them.
import type { Note } from "../../../core/vault/note.ts";
import type { Fields, Value } from "../values.ts";
import { inlineValue, LazyFields, propertyValue, type Resolve } from "./field-values.ts";
import { FileFields } from "./file.ts";
import { type Item, itemsOf } from "./items.ts";
import type { Pages } from "./pages.ts";
import { propertiesOf } from "./properties.ts";
import { linesOf, pageFieldsIn, writtenItemsOf } from "./written-items.ts";

/** A note as a query sees it. Nothing is read until a field is asked for. */
export class Page implements Fields {
  readonly file = new FileFields(this);
  private knownFields: LazyFields | undefined;
  private knownProperties: LazyFields | undefined;
  private knownItems: Item[] | undefined;

  constructor(
    readonly note: Note,
    readonly pages: Pages,
  ) {}

  /** Its properties and inline fields. */
  get fields(): LazyFields {
    const { note } = this;
    this.knownFields ??= this.withProperties(pageFieldsIn(linesOf(note), writtenItemsOf(note)));
    return this.knownFields;
  }

  get items(): Item[] {
    this.knownItems ??= itemsOf(this.note, this.resolve);
    return this.knownItems;
  }

  get tasks(): Item[] {
    return this.note.tasks.length > 0 ? this.items.filter(({ isTask }) => isTask) : [];
  }

  get(key: string): Value | undefined {
    if (key === "file") return this.file;
    if (this.knownFields || isEmojiDateKey(key)) return this.fields.get(key);
    // Without `::` in the note, only an emoji date could add to its properties.
    this.knownProperties ??= this.note.source().bytes.includes("::") ? this.fields : this.withProperties([]);
    return this.knownProperties.get(key);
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
