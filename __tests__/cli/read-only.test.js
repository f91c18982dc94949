import { cpSync, lstatSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { COMMANDS } from "../../src/commands/index.ts";
import { BINARY, BUILDS, ROOT, vori } from "../support/program.js";
import { folderOf } from "../support/vaults.js";
import { startServer } from "../support/web-client.js";

const stateOf = (folder) =>
  ["", ...readdirSync(folder, { recursive: true })].map((path) => {
    const stats = lstatSync(join(folder, path), { bigint: true });
    return [path, stats.mtimeNs, stats.ctimeNs, stats.isFile() && readFileSync(join(folder, path), "hex")];
  });

const wordsOf = (line) => line.match(/'[^']*'|\S+/g).map((word) => word.replace(/^'|'$/g, ""));

test.each(BUILDS)("with %s, every example in the help runs, and writes nothing", async (_, build) => {
  const [copy, home] = [folderOf({}), folderOf({})];
  cpSync(join(ROOT, "examples"), copy, { recursive: true });
  const before = [stateOf(copy), stateOf(home)];
  for (const load of Object.values(COMMANDS)) {
    const { examples } = (await load()).default;
    expect(examples).not.toEqual([]);
    for (const example of examples) {
      const env = { HOME: home, TMPDIR: home, XDG_CACHE_HOME: home, XDG_CONFIG_HOME: home };
      if (example.startsWith("serve")) {
        const words = wordsOf(`${example.replace(/ --port \d+/, "")} --port 0`);
        const { get, stop } = await startServer([...build, ...words], { cwd: join(copy, "vault"), env });
        expect((await get("/").finally(stop)).status, example).toBe(200);
        continue;
      }
      const { status, stdout, stderr } = vori(wordsOf(example), { build, cwd: join(copy, "vault"), env });
      expect(status, `${example}: ${stderr}`).toBe(example.startsWith("check") && !example.includes("--warn") ? 1 : 0);
      if (!example.startsWith("mcp")) expect(stdout, example).not.toBe("");
    }
  }
  expect([stateOf(copy), stateOf(home)]).toEqual(before);
});

test("the binary needs no Node, and heeds no bunfig.toml or .env", () => {
  const cwd = folderOf({
    "a.md": "",
    "bunfig.toml": 'preload = ["./x.js"]',
    "x.js": "console.log('ran')",
    ".env": "VORI_VAULT=/nowhere",
  });
  const run = vori(["list", "--select", "path"], { build: BINARY, cwd, env: { PATH: "", VORI_VAULT: undefined } });
  expect(run).toMatchObject({ status: 0, stdout: "a.md\n" });
});
