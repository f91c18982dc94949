import { plainAnswer } from "../answers/answer.ts";
import { command } from "../cli/command.ts";
import { shaping } from "../cli/common-flags.ts";
import { groupBy } from "../common/collections.ts";
import type { Finding } from "../common/shapes.ts";
import { fold } from "../common/text.ts";
import { annotations } from "../output/github.ts";
import type { Lines } from "../output/grid.ts";
import type { Screen } from "../output/screen.ts";
import { type FindingGroup, findingCounts, findingGroups, findingLines } from "../output/views/findings.ts";
import check from "../questions/check.ts";
import { oneOf } from "../questions/options.ts";
import { openablePrefix } from "../vault/paths.ts";

const GROUP_KEYS = ["rule", "target", "path"] as const;

/** Largest first. `[[japan]]` and `[[Japan]]` wait for the same note, so they are one group. */
function groupsOf(findings: Finding[], by: (typeof GROUP_KEYS)[number]): FindingGroup[] {
  const groups = groupBy(findings, (found) => (by === "target" ? found.target && fold(found.target) : found[by]));
  return [...groups.values()]
    .map((group) => ({ key: group[0]?.[by] ?? null, count: group.length, findings: group }))
    .sort((a, b) => b.count - a.count);
}

export default command(check, {
  options: { groupBy: oneOf("key", "Group by rule, target or path, largest first", GROUP_KEYS) },
  shaping: shaping("github"),
  examples: [
    "check",
    "check Plants/Radishes.md --warn broken-link",
    "check --rule broken-link --group-by target",
    "check --include Plants --schema ../plant.schema.yaml",
  ],
  async run({ inquiry, presenter }, options) {
    const answer = await check.ask(inquiry, options, "");
    const footer = (): string[] => findingCounts(answer.rows, presenter.screen());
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
      const groups = plainAnswer(groupsOf(answer.rows, by), ["key", "count", "findings"]);
      const terminal = (rows: FindingGroup[], screen: Screen): Lines => findingGroups(rows, by, screen);
      await presenter.show({ answer: groups, noun: "group", columns: ["key", "count"], terminal, footer });
    }
    return answer.rows.some(({ severity }) => severity === "error") ? 1 : 0;
  },
});
