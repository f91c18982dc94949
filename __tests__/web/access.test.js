import { once } from "node:events";
import { symlinkSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import { chooseToken, isLoopback } from "../../src/web/access.ts";
import { BUILDS, vori } from "../support/program.js";
import { folderOf, front } from "../support/vaults.js";
import { fence, kitchen, serve } from "../support/web.js";

const ROUTES = ["/", "/vault/", "/vault/Menu.md", "/vault/Recipes/Soup.md", "/vault/Recipes.base", "/search?q=soup"]
  .concat(["/tags", "/tasks", "/graph", "/_/suggestions?q=", "/_/suggestions?q=diary", "/_/tree?path=Private"])
  .concat(["/_/orphans", "/_/broken-links", "/vault/Private/"]);

describe.each(BUILDS)("%s", (_, build) => {
  test("shows nothing without the token", async () => {
    const { get } = await serve(kitchen(), [], { build });
    for (const path of [...ROUTES, "/vault/pot.png", "/mcp", "/_/version", "/_/assets/main.js", "/?token=wrong"])
      for (const token of [null, "wrong"]) {
        const { status, text } = await get(path, { token });
        expect([path, status, /Soup|Menu/.test(text)]).toEqual([path, 401, false]);
      }
  });

  test("survives requests that are malformed or too large", async () => {
    const { address, get } = await serve(kitchen(), ["--no-token"], { build });
    const lines = [
      "nonsense",
      "GET / HTTP/1.1\r\nHost: a b",
      `GET / HTTP/1.1\r\nHost: localhost\r\nX: ${"x".repeat(40_000)}`,
    ];
    for (const line of lines) {
      const socket = connect(address.port, "127.0.0.1");
      await once(socket, "connect");
      socket.write(`${line}\r\nConnection: close\r\n\r\n`);
      expect(await text(socket).catch(() => "")).toMatch(/^$|^HTTP\/1.1 4/);
    }
    const headers = { "content-type": "application/json", accept: "application/json, text/event-stream" };
    const tooLarge = { ...headers, "content-length": 2 << 20 };
    expect((await get("/mcp", { method: "POST", headers: tooLarge, body: "{" })).status).toBe(413);
    expect((await get("/mcp", { method: "POST", headers, body: "{" })).status).toBe(400);
    for (const path of ["/vault/%E0%A4%A", "/vault/%00", "/tags/%", "/_/assets/constructor"])
      expect([path, (await get(path)).status]).toEqual([path, 404]);
    expect((await get("/vault/Menu.md")).status).toBe(200);
  });
});

test("the token in an address becomes a cookie, and the redirect stays on this server", async () => {
  const token = "sixteen + letters";
  const { address, get } = await serve(kitchen(), [], { env: { VORI_TOKEN: token } });
  expect(address.searchParams.get("token")).toBe(token);
  const { status, headers } = await get(`/search${address.search}&q=soup`, { token: null });
  expect([status, headers.location]).toEqual([303, "/search?q=soup"]);
  const [cookie] = headers["set-cookie"];
  expect(cookie).toMatch(new RegExp(`^vori-token-${address.port}=.*HttpOnly; SameSite=Lax`));
  expect((await get("/", { token: null, headers: { cookie: cookie.split(";")[0] } })).status).toBe(200);
  expect((await get(`//other.example/${address.search}`, { token: null })).headers.location).toBe("/other.example/");
});

test("behind a reverse proxy, its host is the origin and the cookie is secure", async () => {
  const { address, get } = await serve(kitchen());
  const headers = { host: "notes.example", origin: "https://notes.example", "x-forwarded-proto": "https" };
  expect((await get("/", { headers })).status).toBe(200);
  expect((await get(`/${address.search}`, { headers })).headers["set-cookie"][0]).toContain("Secure");
  for (const origin of ["https://other.example", "https://notes.example:8", "null"])
    expect((await get("/", { headers: { ...headers, origin } })).status).toBe(403);
});

test("without a token, only the names of the loopback address are answered", async () => {
  const { get } = await serve(kitchen(), ["--no-token"]);
  const statuses = [];
  for (const host of ["localhost:1", "127.0.0.1", "[::1]:2", "other.example", "127.0.0.1.example", "localhost.example"])
    statuses.push((await get("/vault/Menu.md", { headers: { host } })).status);
  expect(statuses).toEqual([200, 200, 200, 403, 403, 403]);
});

test("only /mcp takes more than GET and HEAD", async () => {
  const { get } = await serve(kitchen());
  for (const method of ["POST", "PUT", "DELETE", "OPTIONS"])
    expect(await get("/vault/Menu.md", { method })).toMatchObject({ status: 405, headers: { allow: "GET, HEAD" } });
  expect(await get("/vault/Menu.md", { method: "HEAD" })).toMatchObject({ status: 200, text: "" });
});

test("a token is needed beyond the loopback address, and must be long enough", () => {
  expect(["127.0.0.2", "LOCALHOST", "::1", "0.0.0.0", "::", "192.0.2.1"].map(isLoopback)).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
  ]);
  expect(() => chooseToken(null, "0.0.0.0")).toThrow("--no-token would let anyone");
  expect(chooseToken(null, "localhost")).toBe(null);
  expect(() => chooseToken("x".repeat(15), "localhost")).toThrow("at least 16 characters");
  expect(chooseToken("x".repeat(16), "localhost")).toBe("x".repeat(16));
  expect(chooseToken(undefined, "localhost")).not.toBe(chooseToken("", "localhost"));
});

test.each(["host: localhost", "no-token: true", "web-images: true"])("the settings file cannot say %s", (line) => {
  const { status, stderr } = vori(["serve", kitchen({ ".vori.yaml": `serve:\n  ${line}\n` }), "--port", "0"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(line.split(":")[0])]);
});

test("a second path after --exclude is refused", () => {
  const refusal = (...words) => vori(["serve", "--port", "0", ...words], { cwd: kitchen() }).stderr;
  expect(refusal("--exclude", "Recipes", "Private")).toContain('Nothing is served: "Private" follows --exclude');
});

test("a port that is given and taken is an error", async () => {
  const { address } = await serve(kitchen());
  const { status, stdout, stderr } = vori(["serve", kitchen(), "--port", address.port]);
  expect([status, stdout, stderr]).toEqual([
    2,
    "",
    `vori: Port ${address.port} is in use; --port 0 takes any free one.\n`,
  ]);
});

test("hidden files, and whatever a symbolic link reaches outside or in hiding, are not served", async () => {
  const outside = folderOf({ "a.md": "SECRET", "a.png": "SECRET" });
  const root = kitchen({
    ".env": "SECRET",
    "Out.md": { link: join(outside, "a.md") },
    Folder: { link: outside },
    "env.png": { link: ".env" },
    "note.png": { link: "Recipes/Soup.md" },
  });
  const { get } = await serve(root);
  // A link that is made while the server runs is refused as well.
  expect((await get("/vault/pot.png")).status).toBe(200);
  symlinkSync(join(outside, "a.png"), join(root, "late.png"));
  for (const path of [
    ".env",
    "%2eenv",
    ".obsidian/app.json",
    "Out.md",
    "Folder/a.png",
    "env.png",
    "note.png",
    "late.png",
    "..%2f.env",
  ]) {
    const { status, text } = await get(`/vault/${path}`);
    expect([path, status, /SECRET(?![ .<%])/.test(text)]).toEqual([path, 404, false]);
  }
});

test("a note that is left out exists for no route", async () => {
  const items = [
    { type: "group", title: "SECRET group", items: [{ type: "file", path: "Private/SECRET diary.md" }] },
    { type: "search", query: "SECRET" },
  ];
  const root = kitchen({
    ".obsidian/bookmarks.json": JSON.stringify({ items }),
    "Home.md": fence("dataviewjs", "dv.list(app.vault.getFiles().map((file) => file.path))"),
  });
  const { get, page } = await serve(root, ["--exclude", "Private"]);
  expect(await page("/")).toContain("pot.png");
  for (const path of ROUTES) expect([path, await page(path)]).toEqual([path, expect.not.stringContaining("SECRET")]);
  for (const path of ["Private/SECRET%20diary.md", "SECRET.png"])
    expect((await get(`/vault/${path}`)).status).toBe(404);
});

test("files that are named are the only ones served, with what they use", async () => {
  const root = kitchen();
  const { get } = await serve(root, [join(root, "Menu.md")]);
  const statuses = ["Menu.md", "pot.png", "Recipes/Soup.md", "SECRET.png"].map(
    async (path) => (await get(`/vault/${path}`)).status,
  );
  expect(await Promise.all(statuses)).toEqual([200, 200, 404, 404]);
});

test("a base needs no note that uses it, and without a filter no file does", async () => {
  const base = "views: [{type: table, name: All}]";
  const root = folderOf({
    ".obsidian/app.json": "{}",
    "A.md": "#public",
    "Private/B.md": "![[Theirs.base]]",
    "Out.md": { link: join(folderOf({ "a.md": "" }), "a.md") },
    "Free.base": base,
    "Theirs.base": base,
    "unused.png": "x",
  });
  const served = async (...flags) => {
    const { page } = await serve(root, flags);
    return (await page("/_/tree")).match(/[\w.]+(?:base|png)(?=")/g) ?? [];
  };
  expect(await served()).toEqual(["Free.base", "Theirs.base", "unused.png"]);
  expect(await served("--exclude", "Private")).toEqual(["Free.base"]);
  expect(await served("--tag", "public")).toEqual([]);
});

test("the choice follows the notes and the settings file while the server runs", async () => {
  const root = folderOf({
    "A.md": front("publish: true", "![[a.png]]"),
    "B.md": front("publish: true"),
    "C.md": front("publish: true"),
    "a.png": "a",
  });
  const { get } = await serve(root, ["--tag", "publish=true"]);
  const statuses = () =>
    Promise.all(["A.md", "a.png", "B.md"].map(async (path) => (await get(`/vault/${path}`)).status));
  expect(await statuses()).toEqual([200, 200, 200]);
  writeFileSync(join(root, "A.md"), front("publish: false", "![[a.png]]"));
  expect(await statuses()).toEqual([404, 404, 200]);
  writeFileSync(join(root, ".vori.yaml"), "serve:\n  exclude: B.md\n");
  expect(await statuses()).toEqual([404, 404, 404]);
});
