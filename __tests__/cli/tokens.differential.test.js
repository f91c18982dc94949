import { parseArgs } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { tokenize } from "../../src/cli/tokens.ts";
import { holdsFor } from "../support/properties.js";

const FLAGS = new Map(
  Object.entries({
    tag: { kind: "text", alias: "t" },
    json: { kind: "toggle" },
    quiet: { kind: "toggle", alias: "q" },
  }),
);
const OPTIONS = {
  tag: { type: "string", short: "t" },
  json: { type: "boolean" },
  quiet: { type: "boolean", short: "q" },
};
const WORDS = [
  "--tag",
  "--tag=a=b",
  "--tag=",
  "--json",
  "--json=1",
  "--other",
  "--=x",
  "-q",
  "-qx",
  "-t",
  "-qt",
  "-tq",
  "-",
  "--",
  "a",
  "",
  "a b",
];

test("a command line is split as parseArgs splits it", () =>
  holdsFor(
    fc.array(fc.constantFrom(...WORDS), { maxLength: 6 }),
    (args) => {
      const brief = ({ kind, name, value }) => ({ kind, name, value });
      const { tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
      expect(tokenize(args, FLAGS, () => false).map(brief)).toEqual(
        tokens.filter(({ kind }) => kind !== "option-terminator").map(brief),
      );
    },
    3000,
  ));
