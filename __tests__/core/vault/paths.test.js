import { posix, win32 } from "node:path";
import { expect, test } from "vitest";
import { openablePrefix, pathBelow, typedPath } from "../../../src/common/paths.ts";

test.each([
  ["C:\\Notes", "C:\\Notes\\a\\b.md", "a/b.md"],
  ["C:\\Notes", "c:\\notes\\b.md", "b.md"],
  ["C:\\Notes", "D:\\Notes\\b.md", undefined],
  ["C:\\Notes", "C:\\Notes2\\b.md", undefined],
  ["C:\\", "C:\\..a.md", "..a.md"],
  ["\\\\host\\share\\v", "\\\\host\\share\\v\\a.md", "a.md"],
])("on Windows, below %s, %s is %s", (root, target, path) => expect(pathBelow(root, target, win32)).toBe(path));

test("a backslash separates only on Windows", () => {
  expect([typedPath(".\\a\\b\\", win32), typedPath("./a\\b/", posix)]).toEqual(["a/b", "a\\b"]);
});

test.each([
  ["C:\\Notes", "C:\\Notes", ""],
  ["C:\\Notes", "C:\\", "Notes/"],
  ["C:\\Notes", "C:\\Notes\\a", "../"],
  ["D:\\Notes", "C:\\Users", "D:/Notes/"],
  ["D:\\", "C:\\", "D:/"],
])("on Windows, paths in %s open from %s behind %j", (root, cwd, prefix) =>
  expect(openablePrefix(root, cwd, win32)).toBe(prefix),
);
