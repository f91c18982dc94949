import { expect, test } from "vitest";
import { oncePerCause } from "../../src/export/causes.ts";

test.each([
  ['a.md:1: "Gone" leads nowhere', 'Gone.md:20: "Gone" leads nowhere'],
  ["a.md:1: it fails (in the block at a.md:1)", "b.md:2: in c.md:3: it fails"],
  ["a.md:1: WHERE fails. In c.md:3: Cannot add.", "b.md:1: WHERE fails. In d.md:4: Cannot add."],
  [
    "a.md:1: 1 value failed and became null; first: c.md: no",
    "b.md:1: 2 values failed and became null; first: d.md: no",
  ],
  ['F/Dune.md:1: There is no folder "Films/Dune".', 'F/Emma.md:1: There is no folder "Films/Emma".'],
])("%s has the cause of %s", (first, second) =>
  expect(oncePerCause([first, second])).toEqual([`${first} (2 places in all)`]),
);

test.each([
  ['a.md:1: "Gone" leads nowhere', 'a.md:2: "Lost" leads nowhere'],
  ["a.png: left out: permission denied", "b.png: left out: permission denied"],
])("%s stays apart from %s", (...messages) => expect(oncePerCause(messages)).toEqual(messages));
