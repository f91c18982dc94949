import { openGraph } from "../../src/answers/open.ts";
import { QueryContext } from "../../src/core/select/query-context.ts";
import { runScript } from "../../src/languages/scripts/dataviewjs/index.ts";
import { vaultOf } from "./library.js";
import { fence, rendered } from "./rendering.js";
import { folderOf, front } from "./vaults.js";

export const NOW = "2026-04-15T12:00:00Z";

export const ORCHARD = {
  "Trees/Apple.md": front(
    "height: 4\nkind: pome\nplanted: 2020-03-01\nneighbour: '[[Plum]]'\nuses: [cider, pie]",
    "#tree\nRest:: 3 days\n\n- [ ] prune\n    - [x] buy shears\n- [x] water\n",
  ),
  "Trees/Pear.md": front("height: 6\nkind: pome\nuses: [perry]", "#tree [[Apple]]\n\n# Care\n\n- [ ] thin\n"),
  "Trees/Plum.md": front("height: 3\nkind: stone", "#tree [[Apple]]"),
  "yield.csv": "Tree,Kilos picked\nApple,40\nPear,12\n",
};

export const blocksOf = async (script, options = {}, files = ORCHARD) =>
  (await (await vaultOf(files)).dataview(script, { js: true, now: NOW, ...options })).blocks;

/** Evaluates an inline script in the note Apple and returns its value. */
export const scriptValue = async (script, files = ORCHARD) =>
  (await blocksOf(`$= ${script}`, { this: "Apple" }, files)).at(-1)?.rows[0][0];

export const renderedBlock = (script, files = ORCHARD, options = {}) =>
  rendered(fence("dataviewjs", script), files, { now: NOW, ...options });

/** Returns the Markdown that a DataviewJS block renders. Throws if the block fails. */
export async function shownBy(...parameters) {
  const { markdown, problems } = await renderedBlock(...parameters);
  if (problems.length > 0) throw new Error(problems[0].message);
  return markdown.trimEnd();
}

/** Runs a DataviewJS block and returns its warnings and hints. Throws if the block fails. */
export function warningsOf(script, files = ORCHARD) {
  const context = new QueryContext(openGraph(folderOf(files)));
  runScript(context, script, { isInline: false });
  return context.notices.list();
}
