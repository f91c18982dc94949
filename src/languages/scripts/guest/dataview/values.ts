// Serializes a script's values for the host, and deserializes those that come back.
import type { DateTime, Duration } from "luxon";
import type { Sent } from "../../sandbox/dataview-messages.ts";
import { Element } from "../elements/element.ts";
import { luxon } from "../libraries.ts";
import { DataArray } from "./data-array.ts";
import { Link, serializeLink, WebLink } from "./link.ts";
import { remote, serializeRemote } from "./remote.ts";

/** The script's functions that were passed to the host. A function's id is its index in this array. */
export const sentFunctions: ((...args: unknown[]) => unknown)[] = [];

/** Collects the elements inside the value that `serializeForOutput` is converting. Undefined at other times. */
let sentElements: Element[] | undefined;

export const isDate = (value: unknown): value is DateTime => hasMarker(value, "isLuxonDateTime");
export const isDuration = (value: unknown): value is Duration => hasMarker(value, "isLuxonDuration");

/** Recognizes a Luxon or Moment object by its marker property, which avoids loading the library for `instanceof`. */
const hasMarker = (value: unknown, mark: string): boolean =>
  typeof value === "object" && value !== null && Reflect.get(value, mark) === true;

function serializeDate(millis: number, zone?: string): Sent {
  return Number.isNaN(millis) ? "Invalid date" : { kind: "date", millis, ...(zone !== undefined && { zone }) };
}

/** Serializes an object. `ancestors` are the objects that contain it, used to cut off circular references. */
function serializeObject(value: object, ancestors: object[]): Sent {
  const isCircular = ancestors.includes(value);
  const within = [...ancestors, value];
  const entriesOf = (entries: [string, unknown][]): [string, Sent][] =>
    isCircular ? [] : entries.map(([key, item]) => [key, serialize(item, within)]);
  const sentRemote = serializeRemote(value, entriesOf);
  if (sentRemote) return sentRemote;
  if (value instanceof Link) return serializeLink(value);
  if (value instanceof DataArray) return serialize(value.values, ancestors);
  if (Array.isArray(value)) return isCircular ? null : Array.from(value, (item) => serialize(item, within));
  if (isDate(value)) return serializeDate(value.toMillis(), value.zone.type === "system" ? undefined : value.zone.name);
  if (isDuration(value))
    return value.isValid
      ? { kind: "duration", units: Object.fromEntries(Object.entries(value.toObject())) }
      : "Invalid duration";
  if (value instanceof Date || hasMarker(value, "_isAMomentObject")) return serializeDate(Number(value));
  if (value instanceof WebLink) return { kind: "web", url: value.url, display: value.display };
  if (value instanceof Element) {
    sentElements?.push(value);
    return { kind: "element", element: value.sent() };
  }
  return isCircular ? null : { kind: "object", entries: entriesOf(Object.entries(value)) };
}

export function serialize(value: unknown, ancestors: object[] = []): Sent {
  switch (typeof value) {
    case "string":
    case "boolean":
      return value;
    case "number":
      return Number.isFinite(value) ? value : { kind: "number", text: String(value) };
    case "object":
      return value && serializeObject(value, ancestors);
    case "function":
      return { kind: "function", id: sentFunctions.push((...args) => value(...args)) - 1 };
    case "undefined":
      return null;
    default:
      return String(value);
  }
}

/**
 * Serializes a value for output. Elements inside it, such as in a table cell, are removed from their parents so that
 * they appear once.
 */
export function serializeForOutput(value: unknown): Sent {
  const elements: Element[] = [];
  sentElements = elements;
  const result = serialize(value);
  sentElements = undefined;
  for (const element of elements) element.remove();
  return result;
}

export const serializeAll = (values: unknown[]): Sent[] => values.map((value) => serialize(value));

/** The zone and locale for deserialized dates and durations, used instead of Luxon's current settings. */
type TimeDefaults = { zone: string; locale: string };

export function deserialize(value: Sent, defaults?: TimeDefaults): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => deserialize(item, defaults));
  switch (value.kind) {
    case "link":
      return new Link(value);
    case "remote":
      return value.changes
        ? Object.assign(remote(value.id), objectOf(value.changes, defaults))
        : remote(value.id, value.isFile);
    case "date":
      return luxon().DateTime.fromMillis(
        value.millis,
        value.zone === undefined ? defaults : { ...defaults, zone: value.zone },
      );
    case "duration":
      return luxon().Duration.fromObject(value.units, defaults);
    case "object":
      return objectOf(value.entries, defaults);
    case "number":
      return Number(value.text);
    case "web":
      return new WebLink(value.url, value.display);
    default:
      return null;
  }
}

const objectOf = (entries: [string, Sent][], defaults?: TimeDefaults): object =>
  Object.fromEntries(entries.map(([key, item]) => [key, deserialize(item, defaults)]));
