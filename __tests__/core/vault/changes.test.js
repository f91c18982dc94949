import { mkdirSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { ChangeWatcher } from "../../../src/core/vault/changes.ts";
import { folderOf } from "../../support/vaults.js";

const watches = vi.hoisted(() => new Map());
vi.mock("node:fs", async (original) => ({
  ...(await original()),
  watch(folder, { recursive }, listener) {
    watches.set(folder, { recursive, listener });
    return { on() {}, close: () => watches.delete(folder) };
  },
}));

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

function watching(platform) {
  const base = realpathSync(
    folderOf({ "v/a/b/n.md": "", "v/.obsidian/app.json": "", "far/n.md": "", "v/link": { link: "../far" } }),
  );
  vi.useFakeTimers();
  vi.spyOn(process, "platform", "get").mockReturnValue(platform);
  const onChange = vi.fn();
  const watcher = new ChangeWatcher(onChange, false);
  onTestFinished(() => watcher.close());
  const causesAnswer = (action) => {
    onChange.mockClear();
    action();
    vi.advanceTimersByTime(100);
    return onChange.mock.calls.length > 0;
  };
  const follow = (...more) =>
    watcher.follow({
      folders: ["v", "v/a", "v/a/b", "v/link", ...more].map((folder) => join(base, folder)),
      paths: [join(base, "v/.obsidian/app.json")],
    });
  causesAnswer(follow);
  const within = [...watches].filter(([folder]) => folder.startsWith(`${base}/`));
  const watched = within.map(([folder, { recursive }]) => folder.slice(base.length + 1) + (recursive ? "/**" : ""));
  return { base, follow, causesAnswer, watched: watched.sort() };
}

test("on Windows a tree has one watch, and elsewhere each folder has its own", () => {
  expect(watching("win32").watched).toEqual(["far/**", "v/**"]);
  expect(watching("linux").watched).toEqual(["far", "v", "v/.obsidian", "v/a", "v/a/b"]);
});

test.each([
  ["a/b/n.md", true],
  ["a/new", true],
  [".obsidian/app.json", true],
  [null, true],
  [".obsidian/workspace.json", false],
  [".git/objects/12", false],
  ["a/.n.md.swp", false],
])("on Windows a change at %j counts: %s", (path, counts) => {
  const { base, causesAnswer } = watching("win32");
  expect(causesAnswer(() => watches.get(join(base, "v")).listener("change", path))).toBe(counts);
});

test("on Windows a new folder is looked at once more, since its first changes were passed over", () => {
  const { base, follow, causesAnswer } = watching("win32");
  mkdirSync(join(base, "v/new"));
  expect([causesAnswer(() => follow("v/new")), causesAnswer(() => follow("v/new"))]).toEqual([true, false]);
});
