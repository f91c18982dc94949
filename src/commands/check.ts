import { groupFindings } from "../answers/groups.ts";
import { command } from "../cli/command.ts";
import { shaping } from "../cli/common-flags.ts";
import { openablePrefix } from "../common/paths.ts";
import type { FindingGroup } from "../common/shapes.ts";
import { annotations } from "../output/github.ts";
import type { Lines } from "../output/grid.ts";
import type { Screen } from "../output/screen.ts";
import { findingCounts, findingGroups, findingLines } from "../output/views/findings.ts";
import check from "../questions/check.ts";

export default command(check, {
  shaping: shaping("github"),
  examples: [
    "check",
    "check Plants/Radishes.md --warn broken-link",
    "check --rule broken-link --group-by target",
    "check --include Plants --schema ../plant.schema.yaml",
  ],
  async run({ inquiry, presenter }, options) {
    const answer = await check.ask(inquiry, options, "");
    const footer = (): string[] => [answer.summary(), ...findingCounts(answer.rows, presenter.screen())];
    if (options.groupBy === undefined || presenter.format === "github" || presenter.format === "paths")
      await presenter.show({
        answer,
        noun: "finding",
        columns: ["path", "line", "severity", "rule", "message"],
        terminal: findingLines,
        piped: findingLines,
        footer,
        formats: {
          github: (findings) =>
            annotations(findings, openablePrefix(inquiry.vault.root, process.env.GITHUB_WORKSPACE || process.cwd())),
        },
      });
    else {
      const by = options.groupBy;
      const groups = groupFindings(answer.rows, by);
      const terminal = (rows: FindingGroup[], screen: Screen): Lines => findingGroups(rows, by, screen);
      await presenter.show({ answer: groups, noun: "group", columns: ["key", "count"], terminal, footer });
    }
    return answer.rows.some(({ severity }) => severity === "error") ? 1 : 0;
  },
});
