// Scripts on one graph share what they read. Each is held equal to its run on a graph of its own.
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { openGraph } from "../../../src/answers/open.ts";
import { LinkGraph } from "../../../src/core/graph/link-graph.ts";
import { QueryContext } from "../../../src/core/select/query-context.ts";
import { runScript } from "../../../src/languages/scripts/dataviewjs/index.ts";
import { SharedReplies } from "../../../src/languages/scripts/host/shared-replies.ts";
import { vaultOf } from "../../support/library.js";
import { exported, fence } from "../../support/rendering.js";
import { NOW } from "../../support/scripts.js";
import { folderOf, front } from "../../support/vaults.js";

const noteAt = (n) =>
  front(
    `n: ${n}\nuses: [a, b]\nup: "[[N${n >> 1}]]"\non: 2026-01-${10 + (n % 9)}\nrest: 2 days\nsize: { w: ${n} }`,
    `#t${n % 3} [[Lost]]\n\n- [ ] do ${n} [due:: 2026-02-0${1 + (n % 9)}]\n    - [x] sub\n- item\n`,
  );
const notesIn = (folder) => Array.from({ length: 30 }, (_, n) => [`${folder}N${n}.md`, noteAt(n)]);
const FILES = { ...Object.fromEntries(notesIn("")), "2026-13-45.md": "" };

const READ_ALL = "JSON.stringify([dv.pages(), app.vault.getFiles().length, app.metadataCache.resolvedLinks]).length";

const STEPS = [
  "pages.forEach((p) => { p.n = -1; p.uses?.push('c'); p.file.link.display = 'x' })",
  "pages.file.tasks.forEach((t) => { t.text += '!'; t.children.pop(); t.section.path = 'y' })",
  "pages.forEach((p) => { delete p.on; p.added = 1; if (p.size) p.size.w = 0 })",
  "pages.forEach((p) => p.file.tasks.values.reverse())",
  "app.metadataCache.resolvedLinks['N1.md'].x = 1; app.vault.getRoot().children.pop()",
  "dv.luxon.Settings.defaultLocale = 'de'; dv.luxon.Settings.defaultZone = 'Asia/Tokyo'",
  "dv.list(pages.map((p) => [p.n, p.uses, p.size, p.added, 'on' in p, p.on?.toFormat('cccc H'), p.rest?.toHuman()]))",
  "dv.list(pages.limit(2).map((p) => Object.keys(p).join() + JSON.stringify({ ...p.file.tasks[0] })))",
  "dv.taskList(pages.file.tasks.where((t) => !t.completed).sort((t) => t.due))",
  "dv.list(dv.pages().limit(3).map((p) => [p, p.file.lists.text, p === pages[0], pages.indexOf(p)]))",
  "dv.list(pages.map((p) => dv.page(p.up ?? 'N0')).distinct().file.link)",
  "dv.list(pages.map((p) => dv.tryEvaluate('[p.uses, p.file.tasks.text]', { p })))",
  "dv.span([app.metadataCache.resolvedLinks['N1.md'], app.vault.getRoot().children.length, Math.random()])",
  "dv.list((await dv.tryQuery('LIST rows FLATTEN ' + pages[1].n + ' AS x GROUP BY 1')).values[0].value.map((row) => row.x))",
];

function run(graph, script, now = Date.parse(NOW)) {
  const { blocks, markdown } = runScript(new QueryContext(graph, { now }), script, { isInline: false });
  return { blocks: blocks.map(({ json }) => json), markdown };
}

function warmGraph() {
  const graph = openGraph(folderOf(FILES));
  for (let round = 0; round < 3; round++) run(graph, READ_ALL);
  return graph;
}

test("once scripts have repeated their reads, the next asks the host for none of them", () => {
  const graph = warmGraph();
  const record = vi.spyOn(SharedReplies.prototype, "record");
  run(graph, READ_ALL);
  expect(record).not.toHaveBeenCalled();
  run(new LinkGraph(graph.vault), READ_ALL);
  expect(record.mock.calls.length).toBeGreaterThan(1000);
  record.mockRestore();
});

test("a script gets the same answer as alone, whatever earlier ones have changed", () => {
  const graph = warmGraph();
  const agrees = (steps) => {
    const script = ["const pages = dv.pages()", ...steps].join(";\n");
    expect(run(graph, script)).toEqual(run(new LinkGraph(graph.vault), script));
  };
  agrees(STEPS);
  agrees(STEPS.slice(6));
  fc.assert(fc.property(fc.shuffledSubarray(STEPS, { minLength: 2, maxLength: 5 }), agrees), { seed: 1, numRuns: 15 });
});

test("the time of one question does not reach the next", () =>
  expect(run(warmGraph(), 'dv.span(+dv.pages().find((p) => !p.uses).file.day + " " + Date.now())', 5).markdown).toBe(
    "5 5",
  ));

const repeated = (block) => Array(6).fill(block).join("\n");

test("an export shares nothing with the whole vault", async () => {
  const script = `${READ_ALL}; dv.span(dv.page("N1").file.inlinks.length + " " + app.vault.getFiles().length)`;
  const vault = await vaultOf({
    ...FILES,
    ...Object.fromEntries(notesIn("Private/").map(([path]) => [path.replace("N", "S"), "[[N1]]"])),
    "Home.md": repeated(fence("dataviewjs", script)),
  });
  const linesOf = (markdown) => [...new Set(markdown.trim().split(/\n+/))];
  expect(linesOf((await vault.render("Home")).markdown)).toEqual(["32 62"]);
  expect(linesOf((await exported(vault, { exclude: "Private" })).files["Home.md"])).toEqual(["2 32"]);
});

test("Tasks' functions share their columns, and not their changes", async () => {
  const query = "filter by function task.tags.push('#x') === 2 && task.description.includes('no 7 ')";
  const tasks = Array.from({ length: 700 }, (_, n) => `- [ ] no ${n} ${"long ".repeat(20)}#a\n`).join("");
  const vault = await vaultOf({ "a.md": tasks, "Home.md": repeated(fence("tasks", query)) });
  const record = vi.spyOn(SharedReplies.prototype, "record");
  expect((await vault.render("Home")).markdown.match(/\[ \] no \d+/g)).toEqual(Array(6).fill("[ ] no 7"));
  expect(record.mock.calls.filter(([request]) => request.includes("description"))).toHaveLength(2);
  record.mockRestore();
});
