import { spawn } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { describe, expect, onTestFinished, test } from "vitest";
import { BUILDS, BUNDLE } from "../support/program.js";
import { folderOf, front } from "../support/vaults.js";

/** Gives a function that waits until the latest answer is the one wanted, and then until the watcher is at rest. */
function watch([program, ...args], options) {
  const child = spawn(program, [...args, "--count", "--watch"], options);
  onTestFinished(() => child.kill("SIGKILL"));
  let output = "";
  child.stdout.on("data", (chunk) => {
    output += chunk;
  });
  return async (count) => {
    await expect.poll(() => output.trim().split("\n").at(-1), { timeout: 15_000 }).toBe(String(count));
    await setTimeout(400);
  };
}

const atMost = (maximum) => JSON.stringify({ properties: { n: { maximum } } });

describe.each(BUILDS)("%s", (_, build) => {
  test("it follows a schema outside the vault, and the files that it refers to", async () => {
    const cwd = folderOf({ "v/a.md": front("n: 5"), "s.json": '{"$ref":"r.json"}', "r.json": atMost(9) });
    const reaches = watch([...build, "check", "v", "--schema", "s.json"], { cwd });
    await reaches(0);
    fs.writeFileSync(join(cwd, "r.json"), atMost(1));
    await reaches(1);
  });

  test("it follows a base outside the vault", async () => {
    const cwd = folderOf({ "v/a.md": "", "v/b.md": "", "o.base": "views: [{type: table}]" });
    const reaches = watch([...build, "base", "v", "./o.base"], { cwd });
    await reaches(2);
    fs.writeFileSync(join(cwd, "o.base"), "views: [{type: table, limit: 1}]");
    await reaches(1);
  });

  test("it sees the target of a symbolic link come back", async () => {
    const cwd = folderOf({ "v/s.md": { link: "../far/s.md" }, "far/s.md": "" });
    const reaches = watch([...build, "list", "v"], { cwd });
    await reaches(1);
    fs.rmSync(join(cwd, "far/s.md"));
    await reaches(0);
    fs.writeFileSync(join(cwd, "far/s.md"), "");
    await reaches(1);
  });

  test("relative paths lead into a working directory that was made anew", async () => {
    const top = folderOf({
      "v/a.md": front("n: 5"),
      "v/s.json": atMost(9),
      "next/a.md": front("n: 5"),
      "next/s.json": atMost(1),
    });
    const cwd = join(top, "v");
    const reaches = watch([...build, "check", "--schema", "s.json", "--rule", "schema"], { cwd });
    await reaches(0);
    fs.rmSync(cwd, { recursive: true });
    fs.renameSync(join(top, "next"), cwd);
    await reaches(1);
  });
});

test("it answers again at midnight", async () => {
  const cwd = folderOf({
    "v/a.md": "- [ ] water 📅 2026-09-16",
    // A clock that passes midnight when a file outside the vault appears.
    "clock.cjs": `const { existsSync } = require("node:fs");
      const now = () => Date.parse(existsSync("ring") ? "2026-09-16T00:00:01" : "2026-09-15T23:59:59");
      globalThis.Date = class extends Date {
        constructor(...given) { super(...(given.length > 0 ? given : [now()])); }
        static now = now;
      };`,
  });
  const [node, script] = BUNDLE;
  const reaches = watch([node, "--require", "./clock.cjs", script, "tasks", "v", "--query", "due today"], { cwd });
  await reaches(0);
  fs.writeFileSync(join(cwd, "ring"), "");
  await reaches(1);
});
