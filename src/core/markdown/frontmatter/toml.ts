import { isObject, type Json, type JsonObject, setOwn } from "../../../common/json.ts";
import { MAX_NESTING } from "../../../common/limits.ts";
import type { ParsedFrontmatter, ParseProblem } from "./parsed.ts";

/** The maximum number of fixes to invalid lines. The whole block is parsed again after each fix. */
const MAX_REPAIRS = 20;

const STRING_OR_COMMENT =
  /"""(?:[^"\\]+|\\.|"(?!""))*"{0,5}|'''(?:[^']+|'(?!''))*'{0,5}|"(?:[^"\\\n]+|\\.)*"?|'[^'\n]*'?|#[^\n]*/;
const DATE = /(?<![\w-])(\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01]))/;
const TIME = /(?:[T ]((?:[01]\d|2[0-3]):[0-5]\d(?::[0-6]\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?))?(?![\w:-])/;
const DATE_OR_SKIPPED = new RegExp(`${STRING_OR_COMMENT.source}|${DATE.source}${TIME.source}`, "gis");

/** Quotes dates so that they stay strings. The TOML library would otherwise roll February 30 over into March. */
const quoteDates = (toml: string): string =>
  toml.replace(DATE_OR_SKIPPED, (whole, date: string | undefined, time: string | undefined) =>
    date === undefined ? whole : `"${date}${time === undefined ? "" : `T${time}`}"`,
  );

function toJson(value: unknown, depth: number): Json {
  if (depth > MAX_NESTING) throw new RangeError(`nested deeper than the limit of ${MAX_NESTING} levels`);
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number" && Number.isFinite(value)) return value;
  // `quoteDates` has turned dates into strings, so this is a time of day. It prints as written, except for an added
  // `.000`.
  if (value instanceof Date) return value.toISOString().replace(".000", "");
  if (Array.isArray(value)) return value.map((item) => toJson(item, depth + 1));
  return isObject(value) ? toObject(value, depth) : String(value);
}

function toObject(table: Record<string, unknown>, depth: number): JsonObject {
  const object: JsonObject = {};
  for (const [key, value] of Object.entries(table)) setOwn(object, key, toJson(value, depth + 1));
  return object;
}

/**
 * Parses TOML frontmatter. An invalid value is quoted so that it is kept as text. If its line is still invalid after
 * that, the line is skipped.
 */
export function parseToml(text: string, firstLine: number): ParsedFrontmatter {
  const { parse, TomlError }: typeof import("smol-toml") = require("smol-toml");
  const lines = text.split("\n");
  /**
   * Finds the line that caused a parse error. The library reports an unclosed array on a later line, so search
   * backwards for the nearest line that fails to parse by itself.
   */
  const findInvalidLine = (failedAt: number): number => {
    for (let index = failedAt; index >= Math.max(0, failedAt - MAX_REPAIRS); index--) {
      try {
        parse(lines[index] ?? "");
      } catch {
        return index;
      }
    }
    return failedAt;
  };
  const problems: ParseProblem[] = [];
  const repaired = new Set<number>();
  for (let repairs = 0; repairs <= MAX_REPAIRS; repairs++) {
    try {
      return {
        properties: toObject(
          parse(quoteDates(lines.join("\n")), { integersAsBigInt: "asNeeded", maxDepth: MAX_NESTING }),
          0,
        ),
        problems,
      };
    } catch (error) {
      if (!(error instanceof Error)) throw error;
      const index = error instanceof TomlError ? findInvalidLine(error.line - 1) : 0;
      const cause = `invalid TOML: ${error.message.split("\n", 1).join("").replace("Invalid TOML document: ", "")}`;
      if (!repaired.has(index)) problems.push({ rule: "frontmatter", line: firstLine + index, cause });
      if (!(error instanceof TomlError)) break;
      const [, key, value = ""] = /^([^=]+)=(.*)$/.exec(lines[index] ?? "") ?? [];
      lines[index] = key && !repaired.has(index) ? `${key}= ${JSON.stringify(value.trim())}` : "";
      repaired.add(index);
    }
  }
  problems.push({ rule: "frontmatter", line: firstLine, cause: "invalid TOML: the frontmatter was not read" });
  return { properties: {}, problems };
}
