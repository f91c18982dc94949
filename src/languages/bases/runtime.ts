import { isObject, type Json, propertyNamed } from "../../common/json.ts";
import { fold, numberIn } from "../../common/text.ts";
import { asDate } from "../../core/facts/dates.ts";
import type { Link } from "../../core/markdown/facts.ts";
import { labelOf, linkAddress, soleWikilink, wikilink } from "../../core/markdown/links.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import { Note } from "../../core/vault/note.ts";
import { Budget } from "../limits/budget.ts";
import { DateValue } from "./time.ts";
import { LinkValue, Renderable, tagList, type Value } from "./values.ts";

const ISO_DATE = /^\d{4}-\d\d-\d\d(?:$|[T ]\d)/;

function measure(value: Value): number | Value[] | Map<string, Value> {
  if (typeof value === "string") return value.length || 1;
  if (value instanceof Renderable) return measure(value.text);
  if (value instanceof LinkValue) return value.address.length + (value.display?.length ?? 0);
  return Array.isArray(value) || value instanceof Map ? value : 1;
}

/** Converts the vault's properties and links into expression values. */
export class Runtime {
  readonly budget = new Budget(measure);

  constructor(
    readonly context: QueryContext,
    /** The file that `this` refers to. */
    readonly thisFile: VaultFile | undefined,
  ) {}

  property(file: VaultFile | undefined, key: string): Value {
    if (!(file instanceof Note)) return null;
    const value = propertyNamed(this.context.options.propertiesOf(file), key) ?? null;
    if (value === null) return null;
    if (fold(key) === "tags") return tagList(file.propertyTags);
    const { propertyTypes } = this.context.vault;
    return this.typed(value, propertyTypes.size > 0 ? propertyTypes.get(fold(key)) : undefined, file);
  }

  properties(file: VaultFile | undefined): Map<string, Value> {
    const keys = file instanceof Note ? Object.keys(this.context.options.propertiesOf(file)) : [];
    return new Map(keys.map((key) => [key, this.property(file, key)]));
  }

  /** Parses `Note`, `Note#Heading` or `[[Note|text]]` into a link that resolves relative to `source`. */
  link(text: string, source: VaultFile | undefined, display?: string): LinkValue {
    const link = wikilink(soleWikilink(text) ?? text, false, 0);
    const from = source ?? this.thisFile ?? this.context.vault.files[0];
    return new LinkValue(
      link ? linkAddress(link) : text,
      display ?? link?.text ?? null,
      () => link && from && this.context.graph.resolve(link, from),
    );
  }

  /** Returns a file's links as Obsidian lists them: each with its display text, and embeds last. */
  linksOf(file: VaultFile, keep: (link: Link) => boolean = () => true): LinkValue[] {
    const isEmbed = (link: Link): number => Number(link.embed && link.kind !== "property");
    return file.links
      .filter(keep)
      .sort((a, b) => isEmbed(a) - isEmbed(b))
      .map(
        (link) =>
          new LinkValue(linkAddress(link), link.text ?? labelOf(link), () => this.context.graph.resolve(link, file)),
      );
  }

  /** Converts a property value to the `type` set in Obsidian. A value that does not fit the type is kept as it is. */
  private typed(value: Json, type: string | undefined, source: Note): Value {
    if (Array.isArray(value)) return value.map((item) => this.typed(item, undefined, source));
    if (isObject(value))
      return new Map(Object.entries(value).map(([key, item]) => [key, this.typed(item, undefined, source)]));
    if (value === null || value === "") return value;
    if (type === "multitext" || type === "aliases") return [this.typed(value, undefined, source)];
    if (typeof value === "string" && soleWikilink(value) !== undefined) return this.link(value, source);
    if (type === "text") return String(value);
    if (type === "number" && typeof value === "string") return numberIn(value.trim()) ?? value;
    if (type === "checkbox" && (value === "true" || value === "false")) return value === "true";
    const date =
      type?.startsWith("date") || (typeof value === "string" && ISO_DATE.test(value)) ? asDate(value) : undefined;
    return date ? new DateValue(date) : value;
  }
}

export const linkTo = (file: VaultFile, display: string | null = null): LinkValue =>
  new LinkValue(file.path, display, () => file);

/** The context in which an expression is evaluated. */
export interface Scope {
  runtime: Runtime;
  /** The file of the current row. Undefined in a summary. */
  file: VaultFile | undefined;
  /** The local variables: `value`, `index` and `acc` in a list function, or `values` in a summary. */
  variables: Readonly<Record<string, Value>>;
}

export type Evaluate = (scope: Scope) => Value;
