import { openGraph } from "../../../src/answers/open.ts";
import { QueryContext } from "../../../src/core/select/query-context.ts";
import { parseQuery, runQuery } from "../../../src/languages/dataview/index.ts";
import { rowJson } from "../../../src/languages/dataview/json.ts";
import { folderOf } from "../../support/vaults.js";

/** Gives a function that runs queries over these files, on Wednesday 11 March 2026 at 09:30. */
export function askerOf(files, current) {
  let graph;
  const open = () => {
    graph ??= openGraph(folderOf(files));
    return graph;
  };
  function ask(text, { note = current, now = new Date(2026, 2, 11, 9, 30) } = {}) {
    const context = new QueryContext(open(), { now: now.getTime() });
    const result = runQuery(context, parseQuery(text), { current: note && graph.vault.fileAt(note) });
    if (result.rows.length === 0) context.notices.explainEmpty();
    return { result, headers: result.headers, rows: result.rows.map(rowJson), hints: context.notices.list() };
  }
  return Object.assign(ask, {
    open,
    value: (expression, options) => ask(`= ${expression}`, options).rows[0][0],
    paths: (text) => ask(text).rows.map(([link]) => link.path),
  });
}

export const link = (path, rest = {}) => ({ path, subpath: null, display: null, embed: false, ...rest });
