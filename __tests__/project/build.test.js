import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { isFresh, rebuild } from "../../scripts/build-cache.js";
import { extractInstantiate } from "../../scripts/build-kernel.js";
import { exportNames, patchEngine } from "../../scripts/build-quickjs.js";
import { BUN, requireWithinBudget, VERSION } from "../../scripts/project.js";
import { buildSync, embeddedText } from "../../scripts/targets.js";
import { EXAMPLES, ROOT, run } from "../support/system.js";
import { BUILD_GATEWAYS, setOf } from "../support/test-sets.js";
import { folderOf } from "../support/vaults.js";

describe("the build cache", () => {
  function newTarget() {
    const root = folderOf({ "in/a": "1", "in/sub/b": "2", other: "" });
    const target = { name: "t", root, inputs: ["in"], outputs: ["out"], runs: 0, at: (path) => join(root, path) };
    target.run = async () => {
      target.runs++;
      await setTimeout(5);
      writeFileSync(target.at("out"), "built");
    };
    return target;
  }

  test.each([
    ["an input is saved unchanged", 1, (at) => writeFileSync(at("in/a"), "1")],
    ["an unrelated file changes", 1, (at) => writeFileSync(at("other"), "x")],
    ["an input changes", 2, (at) => writeFileSync(at("in/sub/b"), "3")],
    ["an input is added", 2, (at) => writeFileSync(at("in/c"), "")],
    ["an input is renamed", 2, (at) => renameSync(at("in/a"), at("in/b"))],
    ["an input is deleted", 2, (at) => rmSync(at("in/a"))],
    ["the output is deleted", 2, (at) => rmSync(at("out"))],
    ["the output is replaced", 2, (at) => writeFileSync(at("out"), "an old build")],
  ])("when %s, the recipe has run %i times", async (_, runs, change) => {
    const target = newTarget();
    await rebuild(target);
    change(target.at);
    await rebuild(target);
    expect([target.runs, isFresh(target)]).toEqual([runs, true]);
  });

  test("a failed build, or one that writes nothing, leaves the target stale", async () => {
    const target = newTarget();
    await expect(rebuild({ ...target, run() {} })).rejects.toThrow("did not write out");
    await expect(rebuild({ ...target, run: () => target.run().then(() => JSON.parse("{")) })).rejects.toThrow();
    expect(isFresh(target)).toBe(false);
  });

  test("an input saved during the build leaves the target stale", async () => {
    const target = newTarget();
    await rebuild({ ...target, run: () => target.run().then(() => writeFileSync(target.at("in/a"), "late")) });
    expect(isFresh(target)).toBe(false);
  });

  test("simultaneous requests build once", async () => {
    const target = newTarget();
    await Promise.all([rebuild(target), rebuild(target)]);
    expect(target.runs).toBe(1);
  });

  test("the lock of a killed build is taken over", async () => {
    const target = newTarget();
    mkdirSync(target.at("build/stamps"), { recursive: true });
    writeFileSync(target.at("build/stamps/t.lock"), String(spawnSync("true").pid));
    await rebuild(target);
    expect(target.runs).toBe(1);
  });
});

describe("the patches", () => {
  const imports = [..."akmnpsb"].map((name) => ` (import "a" "${name}" (func $${name}))\n`).join("");
  const body = " (func $0\n  (loop $label\n  )\n  (call_indirect $0 (type $7))\n )\n";
  const ENGINE = `(module\n (type $7 (func (param i32 i64 i64 i32 i32)))\n${imports} (export "v" (func $0))\n${body})\n`;
  const patched = (text) => patchEngine(text, { v: "malloc" });

  test("name the imports and exports of QuickJS, and make its loops tick", () =>
    expect(patched(ENGINE)).toMatch(/"host" "memory".*"unused b".*"tick".*"malloc".*\(loop .*\(call \$tick\)/s));

  test.each([
    ["an unknown import", '"a" "b"', '"a" "z"', 'unknown import "a" "z"'],
    ["an import from another module", '"a" "b"', '"env" "b"', 'unknown import "env" "b"'],
    ["a missing import", '"a" "s"', '"a" "c"', 'lacks (import "host" "callHost")'],
    ["a missing export", '"v"', '"w"', 'lacks (export "malloc")'],
    ["imports in another layout", /^ \(import/gm, "(import", "matches nothing"],
    ["no rejection tracker", "i64 i64", "i64", "matches nothing"],
    ["no loop", "(loop", "(block", "matches nothing"],
  ])("reject a QuickJS with %s", (_, from, to, message) =>
    expect(() => patched(ENGINE.replace(from, to))).toThrow(message),
  );

  test("reject a loader that names no exports", () => {
    expect(exportNames("c._malloc=b.v;")).toMatchObject({ v: "malloc" });
    expect(() => exportNames("d._malloc=e.v;")).toThrow("names no exports");
  });

  test("reject a JavaScript kernel of another form", () => {
    const [head, body, tail] = ["import * as host from 'host';\n", "function asmFunc() {}\n", "var retasmFunc = 1;\n"];
    expect(extractInstantiate(head + body + tail)).toBe(`\n${body}exports.instantiate = asmFunc;\n`);
    for (const text of [head + body, body + tail]) expect(() => extractInstantiate(text)).toThrow("matches nothing");
  });
});

describe("unknown names", () => {
  test.each([
    ["embedded:nothing", '"embedded:nothing" is not declared'],
    ["no-such-package", 'Could not resolve: "no-such-package"'],
  ])("an import of %s fails the bundler", (name, message) => {
    const entry = join(folderOf({ "a.ts": `import text from "${name}"; console.log(text);` }), "a.ts");
    const script = `await (await import("./scripts/bundle.js")).bundle({ entrypoints: [${JSON.stringify(entry)}] })`;
    const { status, stderr } = run([BUN, "--eval", script], { cwd: ROOT, env: { NO_COLOR: "1" } });
    expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
  });

  test("an unknown text or target fails outside the bundler too", () => {
    expect(embeddedText("version")).toBe(VERSION);
    expect(() => embeddedText("nothing")).toThrow("is not declared");
    expect(() => buildSync("nothing")).toThrow('no build target "nothing"');
  });
});

test.each([
  ["package", 5e6],
  ["binary", 140e6],
])("the %s may take %i bytes", (kind, bytes) => {
  expect(() => requireWithinBudget(kind, bytes)).not.toThrow();
  expect(() => requireWithinBudget(kind, bytes + 1)).toThrow("over the budget");
});

test("Bun is pinned to the installed version", () => {
  const { devDependencies } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  expect(run([BUN, "--version"]).stdout.trim()).toBe(devDependencies.bun);
});

test("scripts/dev runs the source in the caller's folder", () =>
  expect(run([join(ROOT, "scripts/dev"), "sql", "select count(*) from notes"], { cwd: EXAMPLES }).stdout).toBe("21\n"));

describe("the test sets", () => {
  test.each([
    ["core/select/globs.test.js", "quick"],
    ["core/vault/changes.test.js", "quick-isolated"],
    ["cli/read-only.test.js", "built"],
    ["questions/refresh.test.js", "built"],
    ["cli/failure.test.js", "built-isolated"],
  ])("%s is in %s", (path, set) => expect(setOf(join(ROOT, "__tests__", path))).toBe(set));

  test("only the helpers that rebuild them name the built files", () => {
    const files = ["__tests__", "features"].flatMap((folder) =>
      readdirSync(join(ROOT, folder), { recursive: true }).map((path) => join(ROOT, folder, path)),
    );
    const namesBuild = (file) => /(?:\.\.\/|ROOT, ")(?:dist|bin)\b/.test(readFileSync(file, "utf8"));
    expect(files.filter((file) => file.endsWith(".js") && namesBuild(file)).sort()).toEqual(BUILD_GATEWAYS.toSorted());
  });
});
