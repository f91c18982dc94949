import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import { describe, expect, onTestFinished, test } from "vitest";
import { BUILDS } from "../support/program.js";
import { folderOf } from "../support/vaults.js";

describe.each(BUILDS)("%s", (_, [program, ...before]) => {
  function watch(args, env = {}) {
    const child = spawn(program, [...before, ...args, "--watch"], { env: { ...process.env, ...env } });
    onTestFinished(() => child.kill("SIGKILL"));
    const [lines, messages] = [child.stdout, child.stderr].map((input) =>
      createInterface({ input })[Symbol.asyncIterator](),
    );
    const names = async () =>
      JSON.parse((await lines.next()).value)
        .map(({ name }) => name)
        .join();
    return { child, names, message: async () => (await messages.next()).value };
  }
  const tagged = (root, env) => watch(["query", root, "--tag", "one", "--select", "name", "--json"], env);

  test.each([
    ["events", {}],
    ["polling", { VORI_POLL: "1" }],
  ])("with %s, it prints each answer that differs", async (_, env) => {
    const root = folderOf({ "a.md": "#one", "b.md": "" });
    const { child, names } = tagged(root, env);
    expect(await names()).toBe("a");
    fs.writeFileSync(join(root, "b.md"), "no tag yet");
    await setTimeout(300);
    fs.mkdirSync(join(root, "new/deep"), { recursive: true });
    fs.writeFileSync(join(root, "new/deep/c.md"), "#one");
    expect(await names()).toBe("a,c");
    fs.writeFileSync(join(root, ".vori.yaml"), "exclude: a.md");
    expect(await names()).toBe("c");
    fs.mkdirSync(join(root, ".obsidian"));
    fs.writeFileSync(join(root, ".obsidian/app.json"), '{"userIgnoreFilters":["new/"]}');
    expect(await names()).toBe("");
    await setTimeout(500);
    child.kill("SIGINT");
    expect(await once(child, "exit")).toSatisfy(([status, signal]) => status === 0 || signal === "SIGINT");
  });

  test("it survives the folder being removed and replaced", async () => {
    const top = folderOf({ "v/a.md": "#one", "next/b.md": "#one", "shared.md": "" });
    const root = join(top, "v");
    const { names, message } = tagged(root);
    expect(await names()).toBe("a");
    fs.renameSync(root, join(top, "old"));
    expect(await message()).toContain("No vault at");
    fs.renameSync(join(top, "next"), root);
    expect(await names()).toBe("b");
    fs.symlinkSync(join(top, "shared.md"), join(root, "s.md"));
    await setTimeout(300);
    fs.writeFileSync(join(top, "shared.md"), "#one");
    expect(await names()).toBe("b,s");
  });

  test("it ends when its reader has gone, and at once on a first failure", async () => {
    const root = folderOf({ "a.md": "#one" });
    const { child, names } = tagged(root);
    await names();
    child.stdout.destroy();
    expect(await once(child, "exit")).toEqual([0, null]);
    expect(await once(watch(["links", root, "nothing"]).child, "exit")).toEqual([1, null]);
  });
});
