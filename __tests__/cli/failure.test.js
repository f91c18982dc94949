import { expect, test, vi } from "vitest";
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

test("what a timer throws is one line, without the program's source", () => {
  const fault = "data:text/javascript,globalThis.setInterval=()=>setTimeout(()=>{throw new Error('late')})";
  const run = vori(["list", EXAMPLES, "-c", "--watch"], { build: [BUNDLE[0], "--import", fault, BUNDLE[1]] });
  expect([run.status, run.stderr]).toEqual([1, "vori: Internal error, please report it: late\n"]);
});
