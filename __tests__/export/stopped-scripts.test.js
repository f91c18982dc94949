import { expect, test } from "vitest";
import { LinkGraph } from "../../src/core/graph/link-graph.ts";
import { QueryContext } from "../../src/core/select/query-context.ts";
import { Vault } from "../../src/core/vault/vault.ts";
import { Renderer } from "../../src/render/renderer.ts";
import { fence } from "../support/rendering.js";
import { folderOf } from "../support/vaults.js";

const LATER = `\`$= 1 + 1\` \`= 2 + 2\`\n\n${fence("tasks", "filter by function true")}`;

/** Renders `first` and then more scripts, in an export whose stopped scripts have all but used up their time. */
async function nearTheLimit(first) {
  const vault = new Vault(folderOf({ "a.md": `${first}\n\n${LATER}`, "b.md": "- [ ] task" }));
  const stoppedScripts = { spentSeconds: 30 - 1e-9, skipped: 0 };
  const renderer = new Renderer(new QueryContext(new LinkGraph(vault), { stoppedScripts }), "markdown");
  const { text, problems } = await renderer.draft(vault.notes[0]);
  return { text, problems: problems.length, skipped: stoppedScripts.skipped };
}

const GREEDY = '{ const all = []; for (;;) all.push("x".repeat(1e7) + all.length); }';

test.each([
  ["a script that takes too much memory", fence("dataviewjs", GREEDY)],
  ["a function of Tasks that never ends", fence("tasks", "filter by function for (;;) {} return true")],
])("after %s, scripts stay as written and queries still run", async (_, first) =>
  expect(await nearTheLimit(first)).toEqual({
    text: `${first}\n\n${LATER.replace("`= 2 + 2`", "4")}`,
    problems: 1,
    skipped: 2,
  }),
);

test("a script that merely fails does not count", async () =>
  expect(await nearTheLimit("`$= null.x`")).toMatchObject({ text: expect.stringContaining("2 4"), skipped: 0 }));
