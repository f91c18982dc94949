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
      "x/hub.md": front(`title: ${JSON.stringify(TITLE)}`, "[[a]] [[b]]"),
      "a.md": "",
      "b.md": "[[hub]]",
    });
    const file = join(root, "graph.html");
    writeFileSync(file, vori(["graph", root, "--format", "html"]).stdout);
    const page = await browser.newPage({ colorScheme, offline: true });
    const trouble = [];
    page.on("pageerror", (error) => trouble.push(error.message));
    page.on("request", (request) => request.isNavigationRequest() || trouble.push(request.url()));
    await page.goto(pathToFileURL(file).href);
    await page.waitForSelector("body[data-layout=settled]", { state: "attached" });
    return { page, trouble };
  }

  /** Where the canvas has the second folder's colour, which only the hub has. */
  const findHub = (page) =>
    page.evaluate(() => {
      const canvas = document.querySelector("canvas");
      const pixels = new Uint32Array(
        canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer,
      );
      const [first, last] = [pixels.indexOf(0xff248af0), pixels.lastIndexOf(0xff248af0)];
      return first < 0 ? null : { x: first % canvas.width, y: Math.round((first + last) / 2 / canvas.width) };
    });

  test("a click shows a note's neighbours, and its HTML title as text", async () => {
    const { page, trouble } = await openGraph("light");
    await expect.poll(() => findHub(page)).not.toBeNull();
    const { x, y } = await findHub(page);
    await page.mouse.click(x, y);
    expect(await page.locator("#details > *").allTextContents()).toEqual([
      TITLE,
      "x/hub.md",
      "Links out (2)",
      "a",
      "b",
      "Links in (1)",
      "b",
    ]);
    await page.mouse.move(5, 700);
    await page.mouse.wheel(0, 300);
    await expect.poll(() => findHub(page)).not.toEqual({ x, y });
    expect([await page.title(), trouble]).toEqual([expect.stringContaining("link graph"), []]);
  });

  test("search finds a note, in the dark too", async () => {
    const { page } = await openGraph("dark");
    await page.fill("input", "B.md");
    expect(await page.locator("#details button").allTextContents()).toEqual([TITLE, "b"]);
    expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe("rgb(21, 23, 27)");
  });

  test("Mermaid parses the graph and draws every name as it is", async () => {
    const root = folderOf({ ...Object.fromEntries(NAMES.map((name) => [`${name}.md`, "[[hub]]"])), "hub.md": "" });
    const page = await browser.newPage({ offline: true });
    await page.addScriptTag({ path: join(ROOT, "node_modules/mermaid/dist/mermaid.min.js") });
    const labels = await page.evaluate(
      async (source) => {
        document.body.innerHTML = (await globalThis.mermaid.render("graph", source)).svg;
        return [...document.querySelectorAll(".node")].map(({ textContent }) => textContent);
      },
      vori(["graph", root, "--format", "mermaid"]).stdout,
    );
    expect(labels.sort()).toEqual([...NAMES, "hub"].sort());
  });
});
