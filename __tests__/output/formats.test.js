import { spawnSync } from "node:child_process";
import { parse as parseCsv } from "csv-parse/sync";
import { micromark } from "micromark";
import { gfmTable, gfmTableHtml } from "micromark-extension-gfm-table";
import stringWidth from "string-width";
import { beforeAll, expect, test } from "vitest";
import { parse as parseYaml } from "yaml";
import { screenOf } from "../../src/output/screen.ts";
import { fittedTable } from "../../src/output/table.ts";
import { json, tool, vori } from "../support/program.js";
import { folderOf, front } from "../support/vaults.js";

const TITLES = ['say "a, b"', "two\nlines", "a|b <i>*c*</i>", "=1+1", "@x", "no"];
const ESCAPES = "\x1b[2J\x07\x9b";
let root;
let hostile;
beforeAll(() => {
  root = folderOf(
    Object.fromEntries(
      TITLES.map((title, index) => [`${index}.md`, front(`title: ${JSON.stringify(title)}\nn: -${index}.5`)]),
    ),
  );
  hostile = folderOf({
    [`a${ESCAPES}.md`]: front(`"k${"\\e"}": "\\e[2J"`, `# h${ESCAPES}\n- [ ] t${ESCAPES} [[x${ESCAPES}]] [[b]] #t\x9b`),
    "b.md": "",
  });
});
const print = (format) => vori(["list", root, "--select", "title,n", "--format", format]).stdout;

test("CSV is RFC 4180, with formulas disarmed and numbers left alone", () => {
  const rows = parseCsv(print("csv"), { record_delimiter: "\r\n" });
  expect(rows.map(([title]) => title)).toEqual(["title", ...TITLES.slice(0, 3), "'=1+1", "'@x", "no"]);
  expect(rows[1][1]).toBe("-0.5");
});

test("TSV keeps a row on a line", () =>
  expect(print("tsv").split("\n").slice(2, 5)).toEqual(["two lines\t-1.5", "a|b <i>*c*</i>\t-2.5", "'=1+1\t-3.5"]));

test("in Markdown, a cell renders as its text", () => {
  const html = micromark(print("md"), {
    allowDangerousHtml: true,
    extensions: [gfmTable()],
    htmlExtensions: [gfmTableHtml()],
  });
  expect(html).toContain("<td>a|b &lt;i&gt;*c*&lt;/i&gt;</td>\n<td>-2.5</td>");
});

test("YAML and JSON Lines hold what JSON does", () => {
  const expected = JSON.parse(print("json"));
  expect(parseYaml(print("yaml"), { version: "1.1" })).toEqual(expected);
  expect(
    print("jsonl")
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toEqual(expected);
});

test("no control character is printed, by any command in any format", () => {
  const commands = [
    "list",
    "tags",
    "properties",
    "tasks",
    "check",
    "graph",
    "search t",
    "backlinks b",
    "sql table",
  ].map((line) => line.split(" "));
  commands.at(-1)[1] = "select * from notes";
  const runs = [
    ...commands.flatMap((words) =>
      ["table", "json", "csv", "tsv", "md", "yaml"].map((format) => [...words, "--format", format]),
    ),
    ...["dot", "mermaid", "html", "paths"].map((format) => ["graph", "--format", format]),
    ["check", "--format", "github"],
    ["show", `a${ESCAPES}`],
    ["show", `a${ESCAPES}`, "--body"],
    ["list", "--template", "{{body}}"],
    ["sql", "--dump"],
  ];
  for (const args of runs) {
    const { stdout, stderr } = vori(args, { cwd: hostile });
    expect(stdout, args.join(" ")).not.toBe("");
    expect((stdout + stderr).replace(/\r?\n|\t/g, ""), args.join(" ")).not.toMatch(/\p{Cc}/u);
  }
  expect(json(["list", hostile])[0].name).toBe(`a${ESCAPES}`);
});

test.each([20, 41, 80])("a table of wide characters fits %i columns", (width) => {
  const rows = [
    ["日本語のノート/とても長い名前のノート.md", "👩‍🌾".repeat(40), 7],
    ["a.md", "x".repeat(5000), 12],
  ];
  const widths = [...fittedTable({ headers: ["path", "title", "n"], rows }, screenOf(width, false))].map(stringWidth);
  expect(widths).toEqual([width, width, width]);
});

const NAMES = ['q"uote', "back\\", "<b>&amp;", "end", "a;b [c] {d}", "`x` #1"];
const linked = () => folderOf({ ...Object.fromEntries(NAMES.map((name) => [`${name}.md`, "[[hub]]"])), "hub.md": "" });

test.skipIf(!tool("dot"))("Graphviz draws every name as it is", () => {
  const drawn = JSON.parse(
    spawnSync("dot", ["-Tjson"], { input: vori(["graph", linked(), "--format", "dot"]).stdout }).stdout,
  );
  expect(drawn.objects.map((node) => node._ldraw_.at(-1).text).sort()).toEqual([...NAMES, "hub"].sort());
  expect(drawn.edges).toHaveLength(NAMES.length);
});
