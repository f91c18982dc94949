import { join } from "node:path";
import { expect } from "vitest";
import { checkVault } from "../../src/check/check.ts";
import { LinkGraph } from "../../src/core/graph/link-graph.ts";
import { QueryContext } from "../../src/core/select/query-context.ts";
import { Vault } from "../../src/core/vault/vault.ts";
import { folderOf } from "./vaults.js";

export const open = (files, inner = "", options = {}) =>
  new LinkGraph(new Vault(join(folderOf(files), inner), options));
export const findings = async (graph, options) =>
  (await checkVault(new QueryContext(graph), { covers: () => true, ...options })).findings;
/** Returns the findings of the default rules as short strings, followed by those of the rule `unproven`. */
export async function reported(...given) {
  const graph = open(...given);
  const proven = (await findings(graph)).map(({ severity, rule, target }) => `${severity} ${target ?? rule}`);
  return proven.concat((await findings(graph, { rule: ["unproven"] })).map(({ target }) => `unproven ${target}`));
}

/**
 * Links from `source` to each key of `expected`, and checks the result: the path of the file that it resolves to,
 * `true` for a valid target that is not a file, or `false` for a broken link.
 */
export function expectLinks(files, source, expected, inner = "") {
  const path = inner ? `${inner}/${source}` : source;
  const links = Object.keys(expected).map((address) => `[x](${address})`);
  const graph = open({ ...files, [path]: `${files[path] ?? ""}\n${links.join("\n")}` }, inner);
  const note = graph.vault.fileAt(source);
  const found = note.links.map((link) => graph.resolve(link, note)?.path ?? !graph.isUnresolved(link, note));
  expect(Object.fromEntries(Object.keys(expected).map((address, index) => [address, found[index]]))).toEqual(expected);
}

export const empty = (...names) => Object.fromEntries(names.map((name) => [name, ""]));
