import { nullIfRejected, replay, samplerVault } from "./replay.js";

const NOW = "2026-06-15T12:00:00Z";

/** A test cannot set a file's creation time, and `position` holds offsets from Obsidian's own parser. */
const IGNORED_KEYS = new Set(["ctime", "cday", "position"]);

const DATE = /^\d{4}-\d\d-\d\d(?:T[\d:.]+)?(?:Z|[+-]\d\d:\d\d)?$/;

const sorted = (items) => items.toSorted((a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1));

/** Removes differences of notation: how a date is written, the last digits of a number, and the order of keys. */
function normalize(value, sortsLists) {
  if (typeof value === "number") return Number(value.toPrecision(9)) + 0;
  if (typeof value === "string") return (DATE.test(value) && new Date(value).toJSON()) || value;
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) {
    const items = value.map((item) => normalize(item, sortsLists));
    return sortsLists ? sorted(items) : items;
  }
  const keys = Object.keys(value).filter((key) => !IGNORED_KEYS.has(key));
  return Object.fromEntries(keys.sort().map((key) => [key, normalize(value[key], sortsLists)]));
}

/** A task's row ends with the task, of which only these four fields are compared. */
function shortenTask(row) {
  const { path, line, status, text } = row.at(-1);
  return row.with(-1, { path, line, status, text });
}

function comparable(result, order) {
  if (result === null) return null;
  const { type, headers } = result;
  const rows = (type === "task" ? result.rows.map(shortenTask) : result.rows).map((row) =>
    row.map((cell) => normalize(cell, order === "cells")),
  );
  return { type, ...(type === "table" && { headers }), rows: order === "fixed" ? rows : sorted(rows) };
}

async function ask(text, options) {
  const vault = await samplerVault("dataview");
  return vault.dataview(text, { now: NOW, ...options }).catch(nullIfRejected);
}

for (const name of ["dataview-expressions", "dataview-clauses", "dataview-pages"])
  replay(name, async ({ note, query, order, answer }) =>
    [await ask(query, { this: note }), answer].map((result) => comparable(result, order)),
  );

replay("dataview-scripts", async ({ note, inline, script, order, blocks }) => {
  const result = await ask(inline ? `$= ${script}` : script, { this: note, js: !inline });
  return [result?.blocks, blocks].map((all) => all?.map((block) => comparable(block, order)));
});
