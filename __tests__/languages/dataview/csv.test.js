import { expect, test } from "vitest";
import { askerOf } from "./ask.js";

const ask = (csv, columns = "crop, sown + 1") =>
  askerOf({ "a.md": "", "t.csv": csv })(`TABLE WITHOUT ID ${columns} FROM csv("t.csv")`);

test.each([
  "crop,sown\nkale,3\n",
  "sep=;\r\ncrop;sown\r\nkale;3\r\n",
  '\ufeff"sep=:"\ncrop:sown\nkale:3',
  "sep=;\ncrop;sown;a,b,c,d\nkale;3\n",
  "crop, sown\nkale, 3\n",
  '"crop", "sown"\n"kale", "3"\n',
  "crop  | sown \nkale  | 3 \n",
  "crop\tnote\tsown\nkale\t\t3\n",
  'crop;sown;"a, b, c, d"\nkale;3\n;;\n\n',
])("%j", (csv) => expect(ask(csv)).toMatchObject({ rows: [["kale", 4]], hints: [] }));

test("a quoted cell after a space keeps its separator, and other cells get their types", () =>
  expect(ask('a, b, c\n"x", "y, z", true', "b, c").rows).toEqual([["y, z", true]]));

test("a missing column names those that were read", () => {
  const titled = "My beds\n\ncrop,sown\nkale,3\n";
  expect(ask(titled, "crop").hints).toEqual([
    't.csv has no column "crop". Its first line gives the columns "My beds".',
  ]);
  expect(() => ask(titled)).toThrow('the columns "My beds"');
  expect(() => ask("crop,sown\nkale,\n")).toThrow("Cannot compute null + number");
});

test.each([
  ["12,5", "A number"],
  ["1,234.75", "A number"],
  ["1 234,75", "A number"],
  ["14.03.2026", "A date"],
  ["3/14/26", "A date"],
])("%s stays text, with a hint if the query uses it", (cell, model) => {
  const csv = `crop;sown\nkale;${cell}\n`;
  expect(ask(csv, "sown")).toMatchObject({ rows: [[cell]], hints: [expect.stringContaining(`text. ${model}`)] });
  expect(ask(csv, "crop").hints).toEqual([]);
});

test("a message counts the line with the separator", () => expect(() => ask('sep=,\na\n"b')).toThrow("line 3"));
