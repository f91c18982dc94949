// Sorts the test files into vitest projects by what they import, so that there is no list to keep.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "../../scripts/project.js";

const TESTS = join(ROOT, "__tests__");
/** The only modules through which a test may reach `dist/` or `bin/`. They rebuild whatever is stale. */
export const BUILD_GATEWAYS = ["support/program.js", "support/package.js"].map((path) => join(TESTS, path));

/** Returns a test file and all the helpers that it imports, directly or not. */
function withHelpers(file) {
  const files = new Set([file]);
  for (const each of files)
    for (const [, path] of readFileSync(each, "utf8").matchAll(/^(?:import|export|\}) (?:.*from )?"(\.[^"]+\.js)";$/gm))
      if (join(dirname(each), path).startsWith(TESTS)) files.add(join(dirname(each), path));
  return [...files];
}

export function setOf(file) {
  const files = withHelpers(file);
  const needsBuild = files.some((each) => BUILD_GATEWAYS.includes(each));
  // Mocks, stubs and fake timers would leak into the other files of a shared worker.
  const usesMocks = files.some((each) => /\bvi\s*\./.test(readFileSync(each, "utf8")));
  return `${needsBuild ? "built" : "quick"}${usesMocks ? "-isolated" : ""}`;
}

/** Files that are not isolated share a worker, which then loads the source only once. */
export function testSets() {
  const files = readdirSync(TESTS, { recursive: true }).filter((path) => path.endsWith(".test.js"));
  const sets = files.map((path) => setOf(join(TESTS, path)));
  return ["built", "built-isolated", "quick", "quick-isolated"].map((name) => ({
    name,
    isolate: name.endsWith("-isolated"),
    include: files.filter((_, index) => sets[index] === name).map((path) => `__tests__/${path.replaceAll("\\", "/")}`),
  }));
}
