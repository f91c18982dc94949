import { expect, test } from "vitest";
import { parseFrontmatter } from "../../../src/core/markdown/frontmatter/parse.ts";

const read = (text, isToml) => parseFrontmatter({ text, line: 2, isToml });

test.each([
  ['a = """\nx = 2026-01-31\n"""', "x = 2026-01-31\n"],
  ["a = '''\nit's 2026-01-31 '''", "it's 2026-01-31 "],
  ["a = [\"\\\" 2026-01-31\", '2026-01-31'] # it's", ['" 2026-01-31', "2026-01-31"]],
  ["a = 2026-02-30 # why", "2026-02-30"],
  ['"a"\t=\t2026-02-30 10:00:00', "2026-02-30T10:00:00"],
  [
    "a = [2026-04-31, { b = 2026-02-29T01:02:03.456789+02:00 }]",
    ["2026-04-31", { b: "2026-02-29T01:02:03.456789+02:00" }],
  ],
  ["[a.2026-01-31]\nx-2026-01-31 = 07:30:00", { "2026-01-31": { "x-2026-01-31": "07:30:00" } }],
])("the TOML %j", (text, a) => expect(read(text, true)).toEqual({ properties: { a }, problems: [] }));

test.each([
  ["!!timestamp 2026-01-01", "2026-01-01"],
  ["!<tag:yaml.org,2002:timestamp> 2026-01-01 10:00:00", "2026-01-01 10:00:00"],
  ["!!binary aGk=", "aGk="],
  ["!!set {x, y}", { x: null, y: null }],
  ["!!omap [x: 1]", [{ x: 1 }]],
  ["!!pairs\n- x: 1\n- x: 2", [{ x: 1 }, { x: 2 }]],
  ["[!!float 1, !!str 1, !!int '1', 12345678901234567890]", [1, "1", 1, "12345678901234567890"]],
])("the YAML %j", (text, a) => expect(read(`a: ${text}\n`, false)).toEqual({ properties: { a }, problems: [] }));

test("a word after an exclamation mark is kept, with a problem", () =>
  expect(read("a: !!important news\n", false)).toMatchObject({
    properties: { a: "!!important news" },
    problems: [{ rule: "frontmatter" }],
  }));
