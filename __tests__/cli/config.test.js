import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import { describe, expect, test } from "vitest";
import { parse, parseAllDocuments } from "yaml";
import { configSchema } from "../../scripts/config-schema.js";
import { openVault } from "../../src/index.ts";
import { json, ROOT, vori } from "../support/program.js";
import { folderOf, front, paths } from "../support/vaults.js";

const STORED = readFileSync(join(ROOT, "__tests__/cli/stored/version-1.vori.yaml"), "utf8");
const SCHEMA = readFileSync(join(ROOT, "vori.schema.json"), "utf8");
const validate = new Ajv2020({ strict: false }).compile(JSON.parse(SCHEMA));
const vaultWith = (config) =>
  folderOf({
    ".vori.yaml": config,
    ".obsidian/templates.json": '{"folder":"Templates"}',
    "meta/note.schema.json": '{"properties":{"status":{"enum":["open","shut"]}}}',
    "Notes/a.md": front("status: odd\ncreated: 2026-03-01", "[[Nowhere]] [[Archive/old]]\n- [ ] one\n- [x] two"),
    "Notes/Drafts/c.md": "",
    "b.md": "status:: open",
    "x.draft.md": "",
    "Archive/old.md": "",
    "Templates/t.md": "",
    "spare.png": "",
  });
const severities = (findings) => findings.map(({ rule, severity }) => `${rule} ${severity}`).sort();

test("a file of version 1 is read whole, and fits the published schema", () => {
  const cwd = vaultWith(STORED);
  expect(vori(["list"], { cwd }).stdout).toBe("name,status\r\nc,\r\nb,open\r\na,odd\r\n");
  expect(paths(json(["query"], { cwd }))).toEqual(["b.md"]);
  expect(paths(json(["recent", "--now", "2026-03-25"], { cwd }))).toEqual(["Notes/a.md"]);
  expect(json(["tasks"], { cwd })).toMatchObject([{ text: "one" }]);
  expect(severities(json(["check"], { cwd }))).toEqual([
    "broken-link warning",
    "schema error",
    "unused-attachment error",
  ]);
  expect(validate(parse(STORED)), JSON.stringify(validate.errors)).toBe(true);
});

test("the published schema is current (npm run docs)", async () => expect(SCHEMA).toBe(await configSchema()));

test("the command line wins, and adds to lists", () => {
  const cwd = vaultWith(STORED);
  const output = (...args) => vori(args, { cwd }).stdout;
  expect(output("list", "--exclude", "Notes", "--template", "{{path}}")).toBe("b.md\n");
  expect(output("list", "-l", "--sort", "name", "-n2")).toBe("Notes/a.md\nb.md\n");
  expect(output("list", "--no-config", "-c")).toBe("6\n");
  expect(severities(json(["check", "--error", "broken-link", "--rule", "broken-link"], { cwd }))).toEqual([
    "broken-link error",
  ]);
});

test("a folder of the vault takes the vault's settings", () => {
  const cwd = vaultWith("exclude: [Notes/Drafts, Archive]\ncheck: {warn: broken-link}");
  expect(paths(json(["list", "Notes"], { cwd }))).toEqual(["a.md"]);
  expect(vori(["check", "Notes"], { cwd }).status).toBe(0);
});

test("the library heeds only the options that choose notes", async () => {
  const root = vaultWith(STORED);
  expect(paths(await (await openVault(root)).notes())).toEqual(["b.md"]);
  expect(await (await openVault(root)).tasks()).toHaveLength(2);
  expect(await (await openVault(root, { noConfig: true })).notes()).toHaveLength(6);
});

test.each(["", "# nothing yet", "check:", "format: github", "tag: 2026", "\ufeffexclude: a\r\n", "graph: {depth: 2}"])(
  "%j is accepted",
  (config) => {
    expect(vori(["graph", vaultWith(config)]).status).toBe(0);
    expect(validate(parse(config))).toBe(true);
  },
);

test.each([
  ["limit: 1\nexlude: [a]", /:2: There is no key "exlude"\. Did you mean "exclude"/],
  ["check:\n  wran: [a]", /:2: .* under "check"\. Did you mean "warn"/],
  ["check:\n  warn: [brokn-link]", /:2: .*"broken-link"/],
  ["limit: many", /:1: "limit" takes a whole number/],
  ["check: true", /:1: "check" is a command/],
  ["vault: ..", /:1: There is no key "vault"/],
  ["check:\n  schema: ../s.json", /:2: .* not a file within the vault/],
  ["now: soon", /:1: .*not a date/],
  ["version: 2", /:1: This vori reads version 1/],
  ["exclude: [a\nlimit: 1", /:\d: invalid YAML/],
  ["```yaml\nlimit: 1\n```", /:1: invalid YAML: remove the ```/],
  ["limit: 1\nexclude:\u00a0a\nsort: name", /:2: invalid YAML: .*no-break space/],
  ["- a", /:1: expected keys/],
  ["---\nlimit: 1\n---\nexclude: a", /:4: this stands after the "---"/],
  ["\nfilter: rating >", /:2\]/],
])("%j is status 2", (config, message) => {
  const { status, stdout, stderr } = vori(["list", vaultWith(config)]);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(new RegExp(`\\.vori\\.yaml${message.source}`));
});

describe("as people write the file", () => {
  const NOTES = { "01/a.md": "", "1/b.md": "", "10.10/c.md": "", "10.1/d.md": "", "true/e.md": "" };
  const listed = (files) => paths(json(["list", folderOf({ ...NOTES, ...files })]));
  const KEPT = ["1/b.md", "10.1/d.md"];

  test.each([
    [".vori.yaml", "exclude: [01, 10.10, true]"],
    [".vori.yml", "exclude: [01, 10.10, true]"],
    [".vori.yaml", "---\nexclude:\n  - 01\n  - 10.10\n  - true\n---\n"],
    [".vori.yaml", '# Mine\n---\nversion: "1"\nlimit: "2"\nexclude: [01, 10.10]\n---\n\n# End\n'],
    [".vori.yaml", "tags: {exclude: &some [01, 10.10, true]}\nlist: {exclude: *some}"],
  ])("%s with %j", (name, text) => {
    expect(listed({ [name]: text })).toEqual(KEPT);
    expect(validate(parseAllDocuments(text)[0].toJS())).toBe(true);
  });

  test(".vori.yaml wins over .vori.yml, which is named", () => {
    const { stdout, stderr } = vori(["list", "-c", folderOf({ ...NOTES, ".vori.yaml": "", ".vori.yml": "limit: 1" })]);
    expect([stdout, stderr]).toEqual(["5\n", expect.stringContaining(".vori.yml is not read")]);
  });

  test.each([
    ["\ntag: #publish", /:2: "tag" is empty.*Did you mean tag: "#publish"\?/],
    ["list:\n  limit: # later", /:2: "limit" has no value/],
    ["filter: ! false", /:1: "filter" begins with "!"/],
  ])("%j earns a warning", (config, message) =>
    expect(vori(["list", vaultWith(config)])).toMatchObject({ status: 0, stderr: expect.stringMatching(message) }),
  );

  test("it may be a symbolic link within the vault or out of it, but not to nothing", () => {
    const run = (link) => {
      const root = folderOf({ "out.yaml": "", "v/in.yaml": "limit: 0", "v/a.md": "", "v/.vori.yaml": { link } });
      return vori(["list", "-c", join(root, "v")]);
    };
    expect(run("in.yaml")).toMatchObject({ status: 0, stdout: "0\n" });
    expect(run("../out.yaml")).toMatchObject({ status: 0, stdout: "1\n" });
    expect(run("gone.yaml")).toMatchObject({ status: 2, stderr: expect.stringContaining("no such file") });
  });
});

test.each([
  ["rule: broken-link", true],
  ["rule: broken-link, date", true],
  ["rule: ['broken-link,date', encoding]", true],
  ["rule: brokn-link", false],
  ["rule: broken-link, dat", false],
  ["skip-rule: [nothing]", false],
  ['days: "14"', true],
  ['days: "two"', false],
])("the schema and vori agree on %j", (config, isValid) => {
  expect(validate(parse(config))).toBe(isValid);
  expect(vori(["list", vaultWith(config)]).status).toBe(isValid ? 0 : 2);
});
