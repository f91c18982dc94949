import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BUILDS } from "../support/program.js";
import { fence, kitchen, serve } from "../support/web.js";

const ENDLESS = { "Slow.md": "`$= for (;;) {}` after" };

describe.each(BUILDS)("%s", (_, build) => {
  test("a slow note holds up neither a picture nor another page", async () => {
    const { get } = await serve(kitchen(ENDLESS), ["--timeout", "60"], { build });
    await get("/");
    const order = [];
    const paths = ["Slow.md", "pot.png", "Menu.md"];
    await Promise.all(paths.map((path) => get(`/vault/${path}`).then(({ status }) => order.push(`${path} ${status}`))));
    expect(order.at(-1)).toBe("Slow.md 200");
    expect(order.slice(0, 2).sort()).toEqual(["Menu.md 200", "pot.png 200"]);
  });

  test("a runaway search is stopped, and an ordinary pattern still matches", async () => {
    const { get } = await serve(kitchen({ "Long.md": `${"a".repeat(60)}! `.repeat(3000) }), ["--timeout", "2"], {
      build,
    });
    const search = (q) => get(`/search?${new URLSearchParams({ q })}`);
    expect((await search("/a.*a.*a.*a.*[b]\\d/")).status).toBe(503);
    await expect.poll(async () => (await search("/(Sim)+mer/")).text, { timeout: 30_000 }).toContain(">1 note<");
  });

  test("a page that passes the time limit is explained, and the next is answered", async () => {
    const { get } = await serve(kitchen(ENDLESS), ["--timeout", "2"], { build });
    expect(await get("/vault/Slow.md")).toMatchObject({
      status: 503,
      text: expect.stringContaining("time limit of 2 seconds"),
    });
    await expect.poll(async () => (await get("/vault/Menu.md")).status, { timeout: 30_000 }).toBe(200);
  });
});

test("a vault that vanishes is explained, and is served again when it is back", async () => {
  const root = kitchen();
  const { get, page } = await serve(root);
  const changes = async (change) => {
    const before = await page("/_/version");
    change();
    await expect.poll(() => page("/_/version"), { timeout: 30_000 }).not.toBe(before);
  };
  await get("/");
  await changes(() => renameSync(root, `${root}-away`));
  for (const path of ["/", "/vault/pot.png"])
    expect(await get(path)).toMatchObject({ status: 503, text: expect.stringContaining("No vault at") });
  await changes(() => renameSync(`${root}-away`, root));
  expect((await get("/vault/Menu.md")).status).toBe(200);
});

test("a setting that only a page reads is followed too", async () => {
  const root = kitchen({ "A.md": fence("dataview", 'TABLE missing FROM "Recipes"') });
  const { page } = await serve(root);
  expect(await page("/vault/A.md")).not.toContain("nothing here");
  const before = await page("/_/version");
  mkdirSync(join(root, ".obsidian/plugins/dataview"), { recursive: true });
  writeFileSync(join(root, ".obsidian/plugins/dataview/data.json"), '{"renderNullAs": "nothing here"}');
  await expect.poll(() => page("/_/version"), { timeout: 30_000 }).not.toBe(before);
  expect(await page("/vault/A.md")).toContain("nothing here");
});
