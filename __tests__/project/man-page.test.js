import { expect, test } from "vitest";
import { manPage } from "../../scripts/man-page.js";
import { COMMANDS } from "../../src/commands/index.ts";
import { flagName } from "../../src/common/option-names.ts";
import { shell, tool } from "../support/program.js";

test.skipIf(!tool("man"))(
  "the man page renders without warnings, and has every command, flag and example",
  async () => {
    const { stdout, stderr } = shell("man --warnings -l -", { input: await manPage(), env: { MANWIDTH: "200" } });
    expect(stderr).toBe("");
    for (const [name, load] of Object.entries(COMMANDS)) {
      const { options, examples } = (await load()).default;
      const flags = Object.keys(options).map((option) => `--${flagName(option)}`);
      const wanted = [`vori ${name}`, ...flags, ...examples.map((line) => `vori ${line}`)];
      expect(wanted.filter((text) => !stdout.includes(text))).toEqual([]);
    }
  },
);
