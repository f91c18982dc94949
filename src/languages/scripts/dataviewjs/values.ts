// Serializes Dataview values for the sandbox, and deserializes those that come back.
import { cached, memoizeWeak } from "../../../common/collections.ts";
import { isObject, type Json, type JsonObject } from "../../../common/json.ts";
import { MAX_NESTING } from "../../../common/limits.ts";
import type { LinkGraph } from "../../../core/graph/link-graph.ts";
import { FileLink } from "../../dataview/link.ts";
import { FileFields } from "../../dataview/metadata/file.ts";
import { Item } from "../../dataview/metadata/items.ts";
import { Page } from "../../dataview/metadata/page.ts";
import { luxon } from "../../dataview/time.ts";
import { entriesOf, type Fields, is, Overlay, type Value, WebLink } from "../../dataview/values.ts";
import type { Sent } from "../sandbox/dataview-messages.ts";
import { outOfMemory } from "../sandbox/errors.ts";
import { MAX_MEMORY_BYTES } from "../sandbox/limits.ts";
import { requireItem, requireList, requireText } from "../sandbox/requests.ts";

const PART_BYTES = 32;

const textOrNull = (json: Json | undefined): string | null => (typeof json === "string" ? json : null);

function serializeLink({ path, display, embed, type, subpath }: FileLink): Sent {
  return {
    kind: "link",
    path,
    ...(display !== null && { display }),
    ...(embed && { embed }),
    ...(subpath !== null && { type, subpath }),
  };
}

function deserializeLink({ path, display, embed, type, subpath }: JsonObject): FileLink {
  const kind = type === "header" || type === "block" ? type : "file";
  return new FileLink(requireText(path), textOrNull(display), embed === true, kind, textOrNull(subpath));
}

/** Callbacks for the two kinds of value that depend on the running script: functions and elements. */
interface Script {
  callFunction(id: Json, args: Sent[]): Json;
  htmlOf(element: Json): string;
}

/** Assigns ids to the objects that stay on the host, such as pages, so that a script can refer to them. */
class Registry {
  readonly objects: Fields[] = [];
  private readonly indexes = new Map<Fields, number>();

  indexOf(fields: Fields): number {
    return cached(this.indexes, fields, () => this.objects.push(fields) - 1);
  }
}

const vaultRegistryOf = memoizeWeak((_: LinkGraph) => new Registry());

/**
 * Converts values to and from JSON for one script. Objects with lazy fields, such as pages, stay on the host and are
 * sent as ids. Pages, their files and list items have the same id in every script, so that scripts can share their
 * fields. Other objects, such as the rows of a query, may hold a script's own values, and have negative ids.
 */
export class ValueSerializer {
  private readonly ofVault: Registry;
  private readonly ofScript = new Registry();
  /** The estimated size in the sandbox of the value that is being serialized. */
  private bytes = 0;

  constructor(
    graph: LinkGraph,
    private readonly script: Script,
  ) {
    this.ofVault = vaultRegistryOf(graph);
  }

  idOf(fields: Fields): number {
    const isOfVault = fields instanceof Page || fields instanceof FileFields || fields instanceof Item;
    return isOfVault ? this.ofVault.indexOf(fields) : -1 - this.ofScript.indexOf(fields);
  }

  remote(id: Json | undefined): Fields {
    const isOfScript = typeof id === "number" && id < 0;
    return isOfScript ? requireItem(this.ofScript.objects, -1 - id) : requireItem(this.ofVault.objects, id);
  }

  serialize(value: Value): Sent {
    this.bytes = 0;
    return this.serializePart(value);
  }

  private serializePart(value: Value): Sent {
    // Check the size while serializing: a value that refers to one long list many times is small in memory but huge as
    // JSON.
    this.bytes += PART_BYTES + (typeof value === "string" ? value.length : 0);
    if (this.bytes > MAX_MEMORY_BYTES) throw outOfMemory();
    if (typeof value === "number") return Number.isFinite(value) ? value : { kind: "number", text: String(value) };
    if (typeof value === "function") return null;
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map((item) => this.serializePart(item));
    if (value instanceof FileLink) return serializeLink(value);
    if (value instanceof WebLink) return { kind: "web", url: value.url, display: value.display };
    if (is("date", value))
      return { kind: "date", millis: value.toMillis(), ...(value.zone.type !== "system" && { zone: value.zone.name }) };
    if (is("duration", value)) return { kind: "duration", units: Object.fromEntries(Object.entries(value.toObject())) };
    if (value instanceof Map) return { kind: "object", entries: this.serializeEntries(value) };
    if (value instanceof Overlay)
      return { kind: "remote", id: this.idOf(value.below), changes: this.serializeEntries(value.changes) };
    return { kind: "remote", id: this.idOf(value), ...(value instanceof FileFields && { isFile: true }) };
  }

  deserialize(json: Json | undefined, depth = 0): Value {
    if (depth > MAX_NESTING) throw new RangeError(`a value is nested deeper than the limit of ${MAX_NESTING} levels`);
    if (Array.isArray(json)) return json.map((item) => this.deserialize(item, depth + 1));
    if (!isObject(json)) return json ?? null;
    switch (json.kind) {
      case "link":
        return deserializeLink(json);
      case "remote": {
        const changes = this.deserializeEntries(json.changes ?? [], depth);
        return changes.size > 0 ? new Overlay(changes, this.remote(json.id)) : this.remote(json.id);
      }
      case "object":
        return this.deserializeEntries(json.entries, depth);
      case "date":
        return luxon().DateTime.fromMillis(Number(json.millis), { zone: textOrNull(json.zone) ?? "system" });
      case "duration":
        return luxon().Duration.fromObject(isObject(json.units) ? json.units : {});
      case "number":
        return Number(json.text);
      case "web":
        return new WebLink(requireText(json.url), requireText(json.display));
      case "function":
        return (...args) => this.deserialize(this.script.callFunction(json.id ?? null, this.serializeAll(args)));
      case "element":
        return this.script.htmlOf(json.element ?? null);
      default:
        throw new TypeError("expected a value");
    }
  }

  deserializeAll(json: Json | undefined): Value[] {
    return requireList(json).map((item) => this.deserialize(item));
  }

  private serializeAll(values: Value[]): Sent[] {
    return values.map((value) => this.serialize(value));
  }

  private serializeEntries(fields: Fields): [string, Sent][] {
    return entriesOf(fields).map(([key, item]) => [key, this.serializePart(item)]);
  }

  private deserializeEntries(json: Json | undefined, depth: number): Map<string, Value> {
    const pairs = requireList(json).map(requireList);
    return new Map(pairs.map(([key, item]) => [requireText(key), this.deserialize(item, depth + 1)]));
  }
}
