import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { EXAMPLES, tool } from "../support/program.js";
import { folderOf, front } from "../support/vaults.js";
import { fence, kitchen, serve } from "../support/web.js";

const executablePath = tool("chromium");
const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");
const CHART = fence("chart", "type: bar\nlabels: [Mon, Tue]\nseries:\n  - title: Loaves\n    data: [3, 5]");
const eventually = (read) => expect.poll(read, { timeout: 30_000 });

describe.skipIf(!executablePath)("in Chromium", () => {
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath });
  });
  afterAll(() => browser?.close());

  /** Opens a page. The test fails if a script throws, or if a page asks another host for anything. */
  async function open({ address }, path, options) {
    const context = await browser.newContext({ baseURL: address.origin, ...options });
    const [errors, requests] = [[], []];
    context.on("weberror", (error) => errors.push(error.error().message));
    context.on("request", (request) => requests.push(new URL(request.url()).pathname));
    await context.route(
      (url) => url.origin !== address.origin,
      (route) => errors.push(route.request().url()) && route.abort(),
    );
    onTestFinished(async () => {
      await context.close();
      expect(errors).toEqual([]);
    });
    const tab = await context.newPage();
    await tab.goto(path + address.search);
    return { tab, context, requests };
  }

  test("an open page follows a change, and keeps its place, its folds and its sort", async () => {
    const note = (top) =>
      `${top}${"Filler.\n\n".repeat(60)}> [!tip]- Times\n> \`\`\`dataview\n> TABLE minutes FROM "Recipes"\n> \`\`\`\n\n${"Filler.\n\n".repeat(60)}`;
    const root = kitchen({ "Long.md": note("") });
    const { tab } = await open(await serve(root), "/vault/Long.md");
    const minutes = () => tab.locator("main tbody td:last-child").allTextContents();
    await tab.getByText("Times").click();
    await tab.getByRole("columnheader", { name: "minutes" }).click();
    expect(await minutes()).toEqual(["5", "40"]);
    const place = async () => Math.round((await tab.getByText("Times").boundingBox()).y);
    const before = await place();
    writeFileSync(join(root, "Recipes/Rice.md"), front("minutes: 12"));
    writeFileSync(join(root, "Long.md"), note("A new paragraph.\n\n".repeat(20)));
    await tab.getByText("A new paragraph.").first().waitFor();
    await eventually(minutes).toEqual(["5", "12", "40"]);
    expect(await tab.locator("main table").isVisible()).toBe(true);
    expect(Math.abs((await place()) - before)).toBeLessThan(2);
  });

  test("a header sorts up, down and back by keyboard, with empty cells last", async () => {
    const rows = ["1.5 | May 01, 2026", "| April 09, 2026", "-2 | June 30, 2025", "1.25 | -"];
    const root = folderOf({ "T.md": `| Size | Day |\n|-|-|\n${rows.map((row) => `| ${row} |`).join("\n")}` });
    const { tab } = await open(await serve(root), "/vault/T.md");
    const press = async (name) => {
      await tab.getByRole("button", { name: `Sort by ${name}` }).press("Enter");
      return (await tab.locator("main td:first-child").allTextContents()).join();
    };
    expect([await press("Size"), await press("Size"), await press("Size"), await press("Day")]).toEqual([
      "-2,1.25,1.5,",
      "1.5,1.25,-2,",
      "1.5,,-2,1.25",
      "-2,,1.5,1.25",
    ]);
  });

  test("a page says when the server is gone, and recovers", async () => {
    const [root, options] = [kitchen(), { env: { VORI_TOKEN: "x".repeat(16) } }];
    const first = await serve(root, [], options);
    const { tab } = await open(first, "/vault/Menu.md");
    await first.stop();
    await tab.getByRole("status").getByText("not answering").waitFor();
    writeFileSync(join(root, "Menu.md"), "Written meanwhile");
    await serve(root, ["--port", first.address.port], options);
    await tab.getByText("Written meanwhile").waitFor();
    await eventually(() => tab.locator("[role=status]").textContent()).toBe("");
  });

  test("eight tabs all follow a change", async () => {
    const root = kitchen();
    const { context } = await open(await serve(root), "/vault/Menu.md");
    for (let count = 1; count < 8; count++) await (await context.newPage()).goto("/vault/Menu.md");
    writeFileSync(join(root, "Menu.md"), "Changed");
    for (const tab of context.pages()) await eventually(() => tab.locator("main").textContent()).toContain("Changed");
  });

  test("the finder is a combobox that opens a note, or leads on to the search", async () => {
    const { tab } = await open(await serve(kitchen()), "/");
    await tab.keyboard.press("/");
    await tab.keyboard.type("toa");
    await tab.keyboard.press("Enter");
    await tab.waitForURL("/vault/Recipes/Toast.md");
    await tab.keyboard.press("Control+k");
    await tab.keyboard.type("soup");
    const search = tab.getByRole("option", { name: "“soup”" });
    await search.waitFor();
    await tab.keyboard.press("ArrowUp");
    expect(await tab.getByRole("combobox").getAttribute("aria-activedescendant")).toBe(await search.getAttribute("id"));
    await tab.keyboard.press("Enter");
    await tab.waitForURL("/search?q=soup");
  });

  test("a folder of the tree loads when it is unfolded, and stays so on the next page", async () => {
    const { tab } = await open(await serve(kitchen()), "/tags");
    const sidebar = tab.getByRole("navigation", { name: "Vault" });
    await sidebar.locator("summary", { hasText: "Recipes" }).click();
    await sidebar.getByRole("link", { name: "Toast" }).waitFor();
    await sidebar.getByRole("link", { name: "Menu" }).click();
    await tab.waitForURL("/vault/Menu.md");
    expect(await sidebar.getByRole("link", { name: "Toast" }).isVisible()).toBe(true);
  });

  test("diagrams and charts are drawn, and only their pages load the libraries", async () => {
    const root = kitchen({
      "D.md": fence("mermaid", "graph TD\n  Flour --> Bread") + fence("mermaid", "graph ???") + CHART,
    });
    const { tab, requests } = await open(await serve(root), "/vault/Menu.md");
    expect(requests.filter((path) => path.endsWith(".js"))).toEqual(["/_/assets/main.js"]);
    await tab.goto("/vault/D.md");
    await tab.locator("main svg").getByText("Bread").waitFor();
    await tab.locator("main pre .failure").waitFor();
    await tab.locator("main canvas").waitFor();
    expect(await tab.evaluate(() => Chart.getChart(document.querySelector("canvas")).data.datasets[0].data)).toEqual([
      3, 5,
    ]);
  });

  test("a stranger's note runs nothing, and cannot pose as a part of the page", async () => {
    const forged = ["{", "null", '{"type":"constructor","series":[{"data":[1]}]}', '{"type":"bar","series":7}'];
    const note = [
      '<img src=x onerror="window.ran = 1"><script src="/vault/s.js"></script>',
      '<div id="vori-suggestions" data-finder data-graph="javascript:" data-region="main">Posing</div>',
      ...forged.map((data) => `<figure class="chart" data-chart='${data}'>Table</figure>`),
      "![](https://pictures.example/t.png)",
      fence(
        "mermaid",
        '%%{init: {"securityLevel": "loose"}}%%\ngraph TD\n  A["<img src=x onerror=window.ran=1>"] --> End',
      ),
    ];
    const { tab } = await open(
      await serve(kitchen({ "S.md": note.join("\n\n"), "s.js": "window.ran = 1" })),
      "/vault/S.md",
    );
    await tab.locator("main svg").getByText("End").waitFor();
    await expect(tab.addScriptTag({ url: "/vault/s.js" })).rejects.toThrow();
    expect(
      await tab.evaluate(() => [window.ran, document.querySelectorAll("canvas, main [data-graph]").length]),
    ).toEqual([undefined, 0]);
  });

  test("the graph follows a change, and its node opens the note", async () => {
    const root = folderOf({ "A #1.md": "" });
    const { tab } = await open(await serve(root), "/graph");
    await tab.getByText("1 note, 0 links").waitFor();
    writeFileSync(join(root, "B.md"), "[A](A%20%231.md)");
    await tab.getByText("2 notes, 1 link").waitFor();
    writeFileSync(join(root, "B.md"), "");
    await tab.getByText("2 notes, 0 links").waitFor();
    await tab.waitForSelector("body[data-layout=settled]", { state: "attached" });
    // Picking a note without links centres it in the space beside the panel.
    await tab.getByRole("searchbox").fill("#1");
    await tab.keyboard.press("Enter");
    const { x, y, width, height } = await tab.locator("canvas").boundingBox();
    await tab.mouse.click(x + (width + 324) / 2, y + height / 2);
    await tab.waitForURL("/vault/A%20%231.md");
  });

  test.each([
    ["light", 1400],
    ["dark", 375],
  ])("axe-core finds nothing serious, and nothing overflows: %s, %i px", async (colorScheme, width) => {
    const server = await serve(EXAMPLES);
    const { tab } = await open(server, "/", { colorScheme, viewport: { width, height: 800 } });
    const findings = async () => {
      await tab.evaluate(AXE);
      const { violations } = await tab.evaluate(() => axe.run({ resultTypes: ["violations"] }));
      const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
      return serious.map(({ id, nodes }) => `${tab.url()} ${id} ${nodes[0].html}`);
    };
    for (const path of [
      "/",
      "/vault/Plants/Basil.md",
      "/vault/Plants.base",
      "/vault/Plants/",
      "/search?q=water",
      "/tags",
      "/tasks",
      "/graph",
      "/vault/Basl",
    ]) {
      await tab.goto(path);
      expect(await findings()).toEqual([]);
      expect([path, await tab.evaluate(() => document.documentElement.scrollWidth)]).toEqual([path, width]);
    }
    await tab.keyboard.press("/");
    await tab.getByRole("option").first().waitFor();
    expect(await findings()).toEqual([]);
  });
});
