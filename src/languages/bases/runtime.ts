import { isObject, type Json, propertyNamed } from "../../common/json.ts";
import { fold, numberIn } from "../../common/text.ts";
import { asDate } from "../../core/facts/dates.ts";
import type { Link } from "../../core/markdown/facts.ts";
import { labelOf, linkAddress, soleWikilink, wikilink } from "../../core/markdown/links.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import { Note } from "../../core/vault/note.ts";
import { Budget } from "../budget.ts";
import { DateValue } from "./time.ts";
import { Drawing, LinkValue, tagList, type Value } from "./values.ts";

const ISO_DATE = /^\d{4}-\d\d-\d\d(?:$|[T ]\d)/;

function measure(value: Value): number | Value[] | Map<string, Value> {
  if (typeof value === "string") return value.length || 1;
  if (value instanceof Drawing) return measure(value.text);
  if (value instanceof LinkValue) return value.address.length + (value.display?.length ?? 0);
  return Array.isArray(value) || value instanceof Map ? value : 1;
}

/** Turns what a vault holds into the values of expressions. */
export class Runtime {
  readonly budget = new Budget(measure);

  constructor(
    readonly context: QueryContext,
    /** What `this` means. */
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

  /** Reads `Note`, `Note#Heading` or `[[Note|text]]` as a link that stands in `source`. */
  link(text: string, source: VaultFile | undefined, display?: string): LinkValue {
    const link = wikilink(soleWikilink(text) ?? text, false, 0);
    const from = source ?? this.thisFile ?? this.context.vault.files[0];
    return new LinkValue(
      link ? linkAddress(link) : text,
      display ?? link?.text ?? null,
      () => link && from && this.context.graph.resolve(link, from),
    );
  }

  /** As the app lists them: with the text that it would show, and embeds after the other links. */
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

  /** `type` is the one chosen in Obsidian. A value that does not fit it stays what it is. */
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

/** Where an expression is evaluated. */
export interface Scope {
  runtime: Runtime;
  /** The row; nothing in a summary. */
  file: VaultFile | undefined;
  /** `value`, `index` and `acc` in a list function, `values` in a summary. */
  variables: Readonly<Record<string, Value>>;
}

export type Evaluate = (scope: Scope) => Value;
