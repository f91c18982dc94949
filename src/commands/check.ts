import { command } from "../cli/command.ts";
import { shaping } from "../cli/common-flags.ts";
import { countOf } from "../common/text.ts";
import { annotations } from "../output/github.ts";
import { findingLines } from "../output/views/findings.ts";
import check from "../questions/check.ts";
import { openablePrefix } from "../vault/paths.ts";

export default command(check, {
  shaping: shaping("github"),
  examples: [
    "check",
    "check --rule broken-link --format github",
    "check --include Plants --schema ../plant.schema.yaml",
  ],
  async run({ inquiry, presenter }, options) {
    const answer = await check.ask(inquiry, options, "");
    const errors = answer.rows.filter(({ severity }) => severity === "error").length;
    await presenter.show({
      answer,
      noun: "finding",
      columns: ["path", "line", "severity", "rule", "message"],
      terminal: findingLines,
      piped: findingLines,
      footer: () => `${countOf(errors, "error")}, ${countOf(answer.rows.length - errors, "warning")}`,
      formats: {
        github: (findings) =>
          annotations(findings, openablePrefix(inquiry.vault.root, process.env.GITHUB_WORKSPACE || process.cwd())),
      },
    });
    return errors > 0 ? 1 : 0;
  },
});
