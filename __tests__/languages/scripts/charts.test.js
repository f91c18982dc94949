import { expect, test } from "vitest";
import { blocksOf, renderedBlock, shownBy } from "../../support/scripts.js";

const chart = (type, data, options = "{}") =>
  `renderChart({ type: "${type}", data: ${data}, options: ${options} }, this.container)`;

test.each([
  [
    chart("bar", '{ labels: ["a", "b"], datasets: [{ label: "x", data: [1, "2"] }, { data: [NaN, 3, 4] }] }'),
    ["", "x", ""],
    [
      ["a", 1, null],
      ["b", 2, 3],
      ["", null, 4],
    ],
  ],
  [
    chart("line", "{ labels: dv.pages().file.link.limit(2), datasets: [{ data: dv.pages().height.limit(2) }] }"),
    ["", ""],
    [
      ["Apple", 4],
      ["Pear", 6],
    ],
  ],
  [
    chart("scatter", "{ datasets: [{ data: [{ x: 1, y: 2 }, { x: 1, y: 3 }] }, { data: [[5, 6], [1, 7]] }] }"),
    ["", "", ""],
    [
      [1, 2, 7],
      [1, 3, null],
      [5, null, 6],
    ],
  ],
  [
    chart("pie", '{ labels: ["b"], datasets: [{ data: { a: 1, b: 2 } }] }'),
    ["", ""],
    [
      ["b", 2],
      ["a", 1],
    ],
  ],
  [
    chart(
      "bar",
      '{ datasets: [{ data: [{ on: dv.date("2026-01-02"), n: { m: 3 } }] }] }',
      '{ parsing: { xAxisKey: "on", yAxisKey: "n.m" } }',
    ),
    ["", ""],
    [["2026-01-02", 3]],
  ],
  [chart("bar", '{ datasets: [{ data: [{ x: 3, y: "a" }] }] }', '{ indexAxis: "y" }'), ["", ""], [["a", 3]]],
])("%s", async (script, headers, rows) => expect(await blocksOf(script)).toEqual([{ type: "chart", headers, rows }]));

const DAYS = `{ year: 2026, entries: [
  { date: "2026-01-05", intensity: 4, content: dv.span("gone") },
  { date: "x 2026-01-06".match(/[\\d-]+/), content: "a" },
  { date: dv.date("2026-01-07T10:00") },
] }`;

test.each(["renderHeatmapCalendar", "renderHeatmapTracker"])("%s gives its days", async (name) => {
  const script = `${name}(this.container, ${DAYS})`;
  expect((await blocksOf(script)).at(-1)).toEqual({
    type: "heatmap",
    headers: ["date", "value"],
    rows: [
      ["2026-01-05", 4],
      ["2026-01-06", "a"],
      ["2026-01-07", null],
    ],
  });
  expect(await shownBy(script)).toMatch(/^\| date +\| value \|\n[^\n]*\n\| 2026-01-05 \| +4 +\|/);
});

test("on a page, each is a figure within the element that was given", async () => {
  const script = `renderHeatmapCalendar(dv.container.createEl("blockquote"), ${DAYS}); ${chart("pie", "{ datasets: [] }")}`;
  const { html } = await renderedBlock(script, {}, { format: "html" });
  expect(html).toMatch(/<blockquote>\s*<figure class="heatmap">.*<\/blockquote>\s*<figure class="chart"/s);
});

test.each([
  ["renderChart({}, this.container)", /takes a Chart.js configuration/],
  ["renderHeatmapCalendar({ entries: [] })", /takes an element, and then/],
  [`${chart("pie", "{ datasets: [] }")}.update()`, /after drawing it \(update\)/],
])("%s fails", async (script, message) => expect((await renderedBlock(script)).problems[0].message).toMatch(message));
