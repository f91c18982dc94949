import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BUILDS } from "../support/program.js";
import { kitchen, serve } from "../support/web.js";

describe.each(BUILDS)("%s", (_, build) => {
  test("sends the range that is asked for", async () => {
    const long = "abcdefghij".repeat(100_000);
    const { get } = await serve(kitchen({ "film.mp4": long, "empty.png": "" }), [], { build });
    const ask = async (range, more) => {
      const { status, headers, text } = await get("/vault/pot.png", { headers: { range, ...more } });
      return [status, headers["content-range"], text];
    };
    expect(await ask("bytes=2-4")).toEqual([206, "bytes 2-4/10", "234"]);
    expect(await ask("bytes=-2")).toEqual([206, "bytes 8-9/10", "89"]);
    expect(await ask("bytes=9-99")).toEqual([206, "bytes 9-9/10", "9"]);
    expect(await ask("bytes=10-")).toEqual([416, "bytes */10", ""]);
    for (const whole of [
      await ask("lines=1-2"),
      await ask("bytes=0-1,5-6"),
      await ask("bytes=2-4", { "if-range": '"old"' }),
    ])
      expect(whole).toEqual([200, undefined, "0123456789"]);
    expect((await get("/vault/film.mp4", { headers: { range: "bytes=3-" } })).text).toBe(long.slice(3));
    expect(await get("/vault/empty.png")).toMatchObject({ status: 200, text: "" });
    expect(await get("/vault/pot.png", { method: "HEAD" })).toMatchObject({
      headers: { "content-length": "10" },
      text: "",
    });
  });
});

test("the validator lasts until the file changes", async () => {
  const root = kitchen();
  const { get } = await serve(root);
  const headers = { "if-none-match": (await get("/vault/pot.png")).headers.etag };
  expect((await get("/vault/pot.png", { headers })).status).toBe(304);
  writeFileSync(join(root, "pot.png"), "9876543210");
  expect(await get("/vault/pot.png", { headers })).toMatchObject({ status: 200, text: "9876543210" });
});

test("whatever could run a script is sandboxed", async () => {
  const types = {
    "a.png": ["image/png", false],
    "a.pdf": ["application/pdf", false],
    "a.svg": ["image/svg+xml", true],
    "a.html": ["text/html; charset=utf-8", true],
    "a.unknown": ["application/octet-stream", true],
    LICENSE: ["application/octet-stream", true],
  };
  const { get } = await serve(kitchen(Object.fromEntries(Object.keys(types).map((name) => [name, "x"]))));
  for (const [name, expected] of Object.entries(types)) {
    const { headers } = await get(`/vault/${name}`);
    expect([headers["content-type"], /^sandbox;/.test(headers["content-security-policy"])]).toEqual(expected);
    expect(headers["x-content-type-options"]).toBe("nosniff");
  }
});
