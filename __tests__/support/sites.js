import { join } from "node:path";
import { expect } from "vitest";
import { checkVault } from "../../src/check/check.ts";
import { defaultRules } from "../../src/check/rules.ts";
import { LinkGraph } from "../../src/graph/link-graph.ts";
import { Inquiry } from "../../src/select/inquiry.ts";
import { Vault } from "../../src/vault/vault.ts";
import { folderOf } from "./vaults.js";

export const open = (files, inner = "", options = {}) =>
  new LinkGraph(new Vault(join(folderOf(files), inner), options));
export const findings = (graph, rules = defaultRules(graph.vault)) =>
  checkVault(new Inquiry(graph), { rules: new Map(rules.map((rule) => [rule])), covers: () => true });
export const faults = async (...given) =>
  (await findings(open(...given))).map(({ severity, rule, target }) => `${severity} ${target ?? rule}`);

/** Writes a link to each address into `source`, and expects a file's path, `true` for something else that exists, or `false`. */
export function expectLinks(files, source, expected, inner = "") {
  const path = inner ? `${inner}/${source}` : source;
  const links = Object.keys(expected).map((address) => `[x](${address})`);
  const graph = open({ ...files, [path]: `${files[path] ?? ""}\n${links.join("\n")}` }, inner);
  const note = graph.vault.fileAt(source);
  const found = note.links.map((link) => graph.resolve(link, note)?.path ?? !graph.leadsNowhere(link, note));
  expect(Object.fromEntries(Object.keys(expected).map((address, index) => [address, found[index]]))).toEqual(expected);
}

export const empty = (...names) => Object.fromEntries(names.map((name) => [name, ""]));
