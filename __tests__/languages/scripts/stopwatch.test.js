import { expect, test } from "vitest";
import { Stopwatch } from "../../../src/languages/scripts/sandbox/limits.ts";

// The tests of the sandbox replace the clock, so this one covers the real clock with a short limit.
test("busy work reaches a limit, but not before that much time has passed", () => {
  const start = performance.now();
  const stopwatch = new Stopwatch();
  while (!stopwatch.hasReached(0.05) && performance.now() - start < 10_000);
  expect(performance.now() - start).toBeGreaterThanOrEqual(50);
  expect([stopwatch.hasReached(0.05), stopwatch.hasReached(1000)]).toEqual([true, false]);
});
