import { describe, expect, test } from "vitest";
import { chartMarkdown, heatmapMarkdown } from "../../src/render/charts.ts";
import { treeOf } from "../../src/render/html/tree.ts";
import { vaultOf } from "../support/library.js";
import { articleOf, exported, fence, markdownOf, rendered } from "../support/rendering.js";

describe("a chart", () => {
  const LABEL = '<b>"%%a%%" | [[b]] #c</b>';
  const chart = { type: "bar", headers: ["", "Pages"], rows: [["Mon", 3], [LABEL]] };

  test.each(["markdown", "terminal"])("is a table for %s", (medium) =>
    expect(chartMarkdown(chart, medium)).toMatch(/^\| {2}\| Pages \|\n.*\n\| Mon \| 3 \|\n/),
  );

  test("carries its data on a page, where its labels stay text", async () => {
    const html = await articleOf(chartMarkdown(chart, "page"));
    expect(JSON.parse(treeOf(html).children[0].attributes["data-chart"])).toEqual({
      type: "bar",
      labels: ["Mon", LABEL],
      series: [{ title: "Pages", data: [3, null] }],
    });
    expect(html).toContain('<td>&lt;b&gt;"%%a%%" | [[b]] #c&lt;/b&gt;</td>');
  });
});

describe("a heat map", () => {
  const rows = [
    ["2024-01-03", 1],
    ["2024-12-31", 8],
    ["2026-01-01", 2],
  ];
  const years = (heatmap) => heatmapMarkdown(heatmap, "page").match(/(?<=<figcaption>)\d+/g);

  test("is a table in Markdown", () => expect(heatmapMarkdown({ rows }, "markdown")).toContain("| 2024-12-31 | 8 |"));

  test("has a cell for each day, in weeks from Monday, shaded by its value", () => {
    const leapYear = heatmapMarkdown({ rows, year: 2024 }, "page");
    expect(leapYear.match(/class="level/g)).toHaveLength(366);
    expect(leapYear).toMatch(/days">(<i class="level-0"><\/i>){2}<i class="level-1" title="2024-01-03: 1">/);
    expect(leapYear).toContain('"level-4" title="2024-12-31: 8"');
    expect(heatmapMarkdown({ rows, year: 2026 }, "page")).toMatch(/days">(<i><\/i>){3}<i class="level-4"/);
  });

  test("shows the year that it names, or else each year that has a day", () => {
    expect(years({ rows, year: 2025 })).toEqual(["2025"]);
    expect(years({ rows })).toEqual(["2024", "2026"]);
  });

  test("is a table beyond 20 years", () => {
    const spanning = (length) => ({ rows: Array.from({ length }, (_, index) => [`${2000 + index}-01-01`, 1]) });
    expect(years(spanning(20))).toHaveLength(20);
    expect(years(spanning(21))).toBeNull();
  });

  test("lists what is no day below its grid", () =>
    expect(heatmapMarkdown({ rows: [...rows, ["2024-02-30", 5]] }, "page")).toMatch(/<\/figure>\n\n.*02-30 \| 5/s));
});

describe("a chart block", () => {
  const BLOCK = fence("chart", "type: line\nlabels: [Mon]\nseries:\n  - title: Pages\n    data: [3, 5]");

  test("is a figure on a page and a table in Markdown, with every value", async () => {
    expect(await articleOf(BLOCK)).toMatch(/^<figure class="chart" data-chart=".*line.*<td>Mon<\/td><td>3</);
    expect(await markdownOf(BLOCK)).toBe("|  | Pages |\n| --- | --- |\n| Mon | 3 |\n|  | 5 |\n");
  });

  test("stays as written in a Markdown export", async () =>
    expect((await exported(await vaultOf({ "a.md": BLOCK }))).files["a.md"]).toBe(BLOCK));

  test("without series is a problem, unless it draws a table of the note", async () => {
    expect((await rendered(fence("chart", "type: bar"))).problems).toEqual([
      { line: 1, message: "the chart has no list of `series`" },
    ]);
    expect(await rendered(fence("chart", "id: t"))).toMatchObject({ markdown: fence("chart", "id: t"), problems: [] });
    expect(await articleOf(fence("chart", "id: t"))).toContain("only the app");
  });
});
