import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ROOT, tool, vori } from "../support/program.js";
import { folderOf, front } from "../support/vaults.js";

const executablePath = tool("chromium");
const TITLE = "</script><img src=x onerror=\"document.title='ran'\">";
const NAMES = ['q"uote', "end", "<b>&amp;", "a;b [c] {d}", "`x` #1", "1. *first*", "100% (ok)"];

describe.skipIf(!executablePath)("in Chromium", () => {
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath });
  });
  afterAll(() => browser?.close());

  async function openGraph(colorScheme) {
    const root = folderOf({
      "x/hub.md": front(`title: ${JSON.stringify(TITLE)}`, "[[a]] [[b]] [[Unwritten]]"),
      "a.md": front("up: '[[hub]]'"),
      "b.md": "",
      "p.md": "[[q]] [[r]] [[s]] [[t]]",
    });
    const file = join(root, "graph.html");
    writeFileSync(file, vori(["graph", root, "--unwritten", "--format", "html"]).stdout);
    const page = await browser.newPage({ colorScheme, offline: true });
    const trouble = [];
    page.on("pageerror", (error) => trouble.push(error.message));
    page.on("request", (request) => request.isNavigationRequest() || trouble.push(request.url()));
    await page.goto(pathToFileURL(file).href);
    await page.waitForSelector("body[data-layout=settled]", { state: "attached" });
    return { page, trouble };
  }

  /** The middle of the widest run of the second community's colour. The hub has its highest rank, so it is drawn largest. */
  const findHub = (page) =>
    page.evaluate(() => {
      const canvas = document.querySelector("canvas");
      const pixels = new Uint32Array(
        canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer,
      );
      let [run, widest, middle] = [0, 0, 0];
      for (const [index, pixel] of pixels.entries()) {
        run = pixel === 0xff248af0 ? run + 1 : 0;
        if (run > widest) [widest, middle] = [run, index - (run >> 1)];
      }
      return widest === 0 ? null : { x: middle % canvas.width, y: Math.floor(middle / canvas.width) };
    });

  test("a click shows a note's neighbours, and its HTML title as text", async () => {
    const { page, trouble } = await openGraph("light");
    await expect.poll(() => findHub(page), { timeout: 20_000 }).not.toBeNull();
    const { x, y } = await findHub(page);
    await page.mouse.click(x, y);
    expect(await page.locator("#details > *").allTextContents()).toEqual([
      TITLE,
      "x/hub.md",
      "Links out (3)",
      "Unwritten",
      "a",
      "b",
      "Links in (1)",
      "a",
    ]);
    await page.mouse.move(5, 700);
    await page.mouse.wheel(0, 300);
    await expect.poll(() => findHub(page), { timeout: 20_000 }).not.toEqual({ x, y });
    expect([await page.title(), trouble]).toEqual([expect.stringContaining("link graph"), []]);
  });

  test("search finds a note, in the dark too", async () => {
    const { page } = await openGraph("dark");
    await page.fill("input", "B.md");
    expect(await page.locator("#details button").allTextContents()).toEqual([TITLE, "b"]);
    expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe("rgb(26, 26, 28)");
  });

  test("the legend names the communities, and a property keeps only its own links", async () => {
    const { page, trouble } = await openGraph("light");
    const legend = () => page.locator("#details button").allTextContents();
    expect(await page.textContent("#totals")).toBe("9 notes, 8 links\n○ 5 unwritten notes among them");
    expect(await legend()).toEqual(["p · q", `${TITLE} · Unwritten`]);
    await page.selectOption("select", "up");
    expect([await page.textContent("#totals"), (await legend()).length]).toEqual(["2 notes, 1 link", 1]);
    await page.selectOption("select", { index: 0 });
    expect([(await legend()).length, trouble]).toEqual([2, []]);
  });

  test("Mermaid parses the graph and draws every name and key as it is", async () => {
    const root = folderOf({
      ...Object.fromEntries(NAMES.map((name) => [`${name}.md`, front(`${JSON.stringify(name)}: "[[hub]]"`)])),
      "hub.md": "[[gone]]",
    });
    const page = await browser.newPage({ offline: true });
    await page.addScriptTag({ path: join(ROOT, "node_modules/mermaid/dist/mermaid.min.js") });
    const labels = await page.evaluate(
      async (source) => {
        document.body.innerHTML = (await globalThis.mermaid.render("graph", source)).svg;
        return [...document.querySelectorAll(".node, g.edgeLabel")]
          .map(({ textContent }) => textContent)
          .filter(Boolean);
      },
      vori(["graph", root, "--unwritten", "--format", "mermaid"]).stdout,
    );
    expect(labels.sort()).toEqual([...NAMES, ...NAMES, "hub", "gone"].sort());
  });
});
