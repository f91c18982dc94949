import { join } from "node:path";
import { expect, test } from "vitest";
import { schemaChecker } from "../../src/check/schema.ts";
import { folderOf } from "../support/vaults.js";

const reported = (schema, properties) =>
  schemaChecker(schema)({ path: "a.md", properties, propertyLocator: () => () => 1 }).map(({ message }) => message);
const saved = (files) =>
  join(folderOf(Object.fromEntries(Object.entries(files).map(([name, it]) => [name, JSON.stringify(it)]))), "s.json");

test.each([
  [0.01, [19.99, 0.07, -4.35, 123456789.99, 0], [0.001, 19.995, 1e-20]],
  [0.1, [0.3, 7], [0.35]],
  [2, [4], [9007199254740991, 4.5]],
])("the multiples of %d", (multipleOf, good, bad) => {
  const fits = (n) => reported({ properties: { n: { multipleOf } } }, { n }).length === 0;
  expect([...good, ...bad].filter(fits)).toEqual(good);
});

test("a number that is no multiple is named", () =>
  expect(reported({ properties: { n: { multipleOf: 0.5 } } }, { n: 0.2 })).toEqual(['"n" must be multiple of 0.5']));

const NEEDS_N = { required: ["n"] };

test.each([
  {
    "s.json": { $ref: "my parts/é.json#/$defs/a" },
    "my parts/é.json": { $defs: { a: { $ref: "../n.json" } } },
    "n.json": NEEDS_N,
  },
  {
    "s.json": { $id: "https://example.org/v1/s", $ref: "n.json" },
    "n.json": { $id: "https://example.org/v1/n.json", ...NEEDS_N },
  },
  { "s.json": { $id: "urn:example:s", $ref: "#/$defs/n", $defs: { n: NEEDS_N } } },
  { "s.json": { $ref: "n.json" }, "n.json": { $id: "https://example.org/n", $ref: "m.json" }, "m.json": NEEDS_N },
  { "s.json": { $ref: "n.json" }, "n.json": { ...NEEDS_N, properties: { child: { $ref: "s.json" } } } },
  {
    "s.json": { $schema: "http://json-schema.org/draft-07/schema#", ...NEEDS_N, properties: { child: { $ref: "#" } } },
  },
])("references are followed in %j", (files) => {
  expect(reported(saved(files), { n: 1 })).toEqual([]);
  expect(reported(saved(files), {})).toEqual(["the frontmatter must have required property 'n'"]);
});

test.each([
  [{ default: { items: [] }, properties: { a: { prefixItems: [{ type: "string" }] } } }, 1],
  [{ dependentRequired: { a: ["b"] }, properties: { a: { items: [{ type: "string" }] } } }, 2],
  [{ $schema: "http://json-schema.org/schema#", properties: { a: { items: [{ type: "string" }] } } }, 1],
])("the draft of %j is guessed", (schema, count) => expect(reported(schema, { a: [1] })).toHaveLength(count));

test.each([
  [{ $ref: "#" }, "leads back to itself"],
  [
    { allOf: [{ $ref: "#/$defs/a" }], $defs: { a: { $ref: "#/$defs/b" }, b: { $ref: "#/$defs/a" } } },
    "leads back to itself",
  ],
  [{ $ref: "#/$defs/gone" }, "leads nowhere"],
  [{ $ref: "gone.json" }, "gone.json"],
  [{ $ref: "https://example.org/s.json" }, "nothing is downloaded"],
])("%j is refused", (schema, cause) => expect(() => reported(saved({ "s.json": schema }), {})).toThrow(cause));

test("a schema that is no file refers to none", () =>
  expect(() => reported({ $ref: `file://${saved({ "s.json": {} })}` }, {})).toThrow("no file beside it"));

test("a schema that is confined to a folder reads nothing outside it", () => {
  const root = folderOf({
    "out.json": "{}",
    "v/in.json": "{}",
    "v/s.json": '{"$ref":"in.json"}',
    "v/up.json": '{"$ref":"../out.json"}',
    "v/link.json": { link: "../out.json" },
  });
  const confined = (path) => () => schemaChecker(join(root, path), join(root, "v"));
  expect(confined("v/s.json")).not.toThrow();
  for (const path of ["out.json", "v/up.json", "v/link.json"])
    expect(confined(path)).toThrow("no file within the vault");
});
