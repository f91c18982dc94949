import fc from "fast-check";
import { expect, test } from "vitest";
import { trimmed } from "../../src/core/markdown/bytes.ts";
import { jsonArray, jsonDocument, jsonLines } from "../../src/output/json.ts";
import { noteJson } from "../../src/output/json-notes.ts";
import { holdsFor } from "../support/properties.js";

const lowCharacter = fc.nat(0xff).map((code) => String.fromCharCode(code));
const text = fc.string({
  unit: fc.oneof(lowCharacter, fc.constantFrom(" ", "\n", "\u3000", "\u2028", "\ufeff", "😀")),
});

const written = (...args) => Buffer.concat(Array.from(noteJson(...args), (piece) => Buffer.from(piece))).toString();
const printed = (lines) => Array.from(lines, (line) => `${line}\n`).join("");

test("bodies written from bytes give the text that JSON.stringify does", () =>
  holdsFor(
    fc.array(fc.record({ path: text, body: text }), { maxLength: 3 }),
    (notes) => {
      const split = ({ path, body }) => ({ rest: { path }, body: Buffer.from(body) });
      const records = notes.map(({ path, body }) => ({ path, body }));
      expect(written(notes, split, true)).toBe(printed(jsonArray(records, false)));
      expect(written(notes, split, false)).toBe(printed(jsonLines(records)));
    },
    2000,
  ));

test("bytes are trimmed as text is", () =>
  holdsFor(text, (each) => expect(String(trimmed(Buffer.from(each), 0))).toBe(each.trim()), 3000));

test("a document written in lines is the same JSON", () =>
  holdsFor(
    fc.jsonValue(),
    (value) => expect([...jsonDocument(value, false)].join("")).toBe(JSON.stringify(value)),
    1000,
  ));

test.each(["", "x"])("a long body is escaped whole, after %j", (start) => {
  const body = start + "\u0085é\0\u00a0x".repeat(100_000) + "\u0085".repeat(20_000);
  const line = written([body], () => ({ rest: { a: 1 }, body: Buffer.from(body) }), false);
  expect(line === printed(jsonLines([{ a: 1, body }]))).toBe(true);
});
