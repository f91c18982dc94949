import removeMarkdown from "remove-markdown";
import { afterEach, describe, expect, test, vi } from "vitest";
import { withoutMarkup } from "../../../src/languages/dataview/functions/without-markup.ts";
import { vaultOf } from "../../support/library.js";

const fence = (language, code) => `\`\`\`${language}\n${code}\n\`\`\`\n`;
const base = (formula) =>
  fence("base", `formulas:\n  f: '${formula}'\nviews:\n  - type: table\n    name: A\n    order: [formula.f]`);
const LONG = "a".repeat(5000);
const rows = (count, text = "") => Object.fromEntries(Array.from({ length: count }, (_, i) => [`n${i}.md`, text]));

/** Makes each reading of the clock advance it, so that only work which keeps checking the time runs out of it. */
function hurry(stepMs) {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => (now += stepMs));
  vi.spyOn(process, "cpuUsage").mockImplementation(() => ({ user: now * 1000, system: 0 }));
}
afterEach(() => vi.restoreAllMocks());

async function render(text, others = {}) {
  const vault = await vaultOf({ ".obsidian/app.json": "{}", "M.md": `${text}\n\nEnd`, ...others });
  const { markdown, problems } = await vault.render("M");
  return { markdown, problems: problems.map(({ message }) => message) };
}

describe("work that would take minutes is stopped", () => {
  const slowNote = { "Slow.md": `- [ ] ${LONG} #${LONG}\n` };
  test.each([
    ["display()", '`= display(padleft("", 300000, "["))`'],
    ["display() in a script", '`$= dv.func.display("[".repeat(300000))`'],
    ["regextest()", `\`= regextest("a*a*a*b", "${LONG}")\``],
    ["regexreplace()", `\`= regexreplace("${LONG}", "(a+)+b", "")\``],
    ["split() in a script", `\`$= dv.func.split("${LONG}", "a*a*a*b")\``],
    ["a date format that backtracks", `\`= date("${"1".repeat(60)}x", "${"dM".repeat(20)}")\``],
    ["nested lambdas", `\`= map(split("${LONG}", ""), (x) => length(map(split("${LONG}", ""), (y) => x)))\``],
    ["a base's matches()", base(`/a*a*a*b/.matches("${LONG}")`)],
    ["a base's replace()", base(`"${LONG}".replace(/a*a*a*b/, "")`)],
    ["a Tasks filter", fence("tasks", "description regex matches /a*a*a*b/")],
    ["a search", fence("query", "/a*a*a*b/")],
    ["a search of tags", fence("query", "tag:/a*a*a*b/")],
  ])("%s", async (_, text) => {
    hurry(100);
    const { markdown, problems } = await render(text, slowNote);
    expect(problems).toEqual([expect.stringMatching(/stopped at the time limit of (10|5) seconds/)]);
    expect(markdown).toContain("End");
  });

  test("display() in a typed query", async () => {
    const vault = await vaultOf({ "a.md": "" });
    hurry(100);
    await expect(vault.dataview('= display(padleft("", 300000, "["))')).rejects.toThrow(
      "display() was stopped at the time limit of 5 seconds",
    );
  });

  test("later queries get less time, which is enough for a quick one", async () => {
    hurry(20);
    const { markdown, problems } = await render(
      `${`\`= regextest("a*a*a*b", "${LONG}")\`\n\n`.repeat(2)}Sum \`= 1 + 1\``,
    );
    expect(problems).toEqual([expect.stringContaining("time limit"), expect.stringContaining("stopped early")]);
    expect(markdown).toContain("Sum 2");
  });
});

test("a pattern that only looks slow gives its answer", async () => {
  const { markdown, problems } = await render('`= regexreplace("ab ab, c", "(ab ?)+", "x")`');
  expect([markdown.split("\n")[0], problems]).toEqual(["x, c", []]);
});

test("display() strips a long text as it strips a short one", () => {
  const text = "# Title\n\n- **bold** _it_ [a](b) `c` <i>é\0\ud800</i> <https://example.org/a_b_>\n".repeat(20);
  expect(withoutMarkup(text)).toBe(removeMarkdown(text));
});

test.each([
  ["a value that all rows share", fence("dataview", 'TABLE padleft("", 900000, "x")'), rows(12), "The result is over"],
  ["the same in a base", base('"x".repeat(900000)'), rows(12), "The result is over"],
  [
    "values that rows keep",
    fence("dataview", 'LIST FROM "" SORT padleft(file.name, 990000)'),
    rows(330),
    "together over",
  ],
  ["repeated groupings", fence("tasks", "group by tags\n".repeat(30)), rows(1, "- [ ] x #a #b"), "The groupings"],
  ["a long format", '`= dateformat(date(now), padleft("", 1001, "d "))`', {}, "A format is over"],
  ["a long format in a base", base('now().format("D".repeat(1001))'), {}, "A format is over"],
])("%s cannot grow without end", async (_, text, others, message) => {
  expect((await render(text, others)).problems).toEqual([expect.stringContaining(message)]);
});

test("a format and a result just within their limits are accepted", async () => {
  expect((await render('`= length(dateformat(date(now), padleft("", 1000, "-")))`')).markdown).toContain("1000");
  expect((await render(fence("dataview", 'LIST padleft("", 900000, "x")'), rows(3))).problems).toEqual([]);
});
