import { expect, test, vi } from "vitest";
import { VERSION } from "../../scripts/project.js";
import { reportFailure } from "../../src/cli/failure.ts";
import { stderr } from "../../src/cli/streams.ts";
import { usageError } from "../../src/common/errors.ts";
import { BUNDLE, EXAMPLES, vori } from "../support/program.js";

test("a failure to tell of a failure ends in one plain line, or in none", () => {
  const write = vi.spyOn(stderr, "write").mockImplementation(() => {});
  expect(reportFailure(Object.create(null))).toBe(1);
  expect(write.mock.calls.join()).toMatch(/^vori: Internal error[^\n]*\n$/);
  write.mockImplementation(() => {
    throw new Error("broken");
  });
  expect(reportFailure(usageError("No."))).toBe(2);
});

test("what a timer throws names the version, without the program's source", () => {
  const fault = "data:text/javascript,globalThis.setInterval=()=>setTimeout(()=>{throw new Error('late')})";
  const run = (VORI_DEBUG) =>
    vori(["list", EXAMPLES, "-c", "--watch"], {
      build: [BUNDLE[0], "--import", fault, BUNDLE[1]],
      env: { VORI_DEBUG },
    });
  expect(run("")).toMatchObject({
    status: 1,
    stderr: `vori: Internal error in vori ${VERSION}, please report it: late\n      Set VORI_DEBUG=1 to see the stack.\n`,
  });
  expect(run("1").stderr).toMatch(/late\n +Error: late\n +at /);
});
