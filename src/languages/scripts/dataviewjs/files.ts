// Finds the files other than notes that scripts read, such as views and CSV files.
import type { LinkGraph } from "../../../core/graph/link-graph.ts";
import { VaultFile } from "../../../core/vault/file.ts";
import { Note } from "../../../core/vault/note.ts";
import { fileNear } from "../../dataview/csv.ts";
import { readableFile } from "../host/files.ts";

/** Resolves the JavaScript file that `dv.view(name)` runs, by the same rules as a link. */
export function viewFile(name: string, graph: LinkGraph, holder: Note | undefined): VaultFile | undefined {
  const origin = holder ?? new VaultFile("", "", "", graph.vault.reader);
  const paths = name.endsWith(".js") ? [name] : [`${name}.js`, `${name}/view.js`];
  return paths.map((path) => graph.resolver.resolve(path, origin)).find((file) => file?.extension === "js");
}

/** Matches a quoted string within one line. The lookahead also finds nested ones, as in `'LIST FROM csv("a.csv")'`. */
const QUOTED = /(["'`])(?=([^"'`\n]{1,300})\1)/g;

/** Returns the non-note files that a script or its views name in string literals. Computed paths are not found. */
export function filesNamedIn(source: string, graph: LinkGraph, holder: Note): VaultFile[] {
  const found = new Set<VaultFile>();
  const sources = [source];
  for (const text of sources) {
    for (const [, , name = ""] of text.matchAll(QUOTED)) {
      const view = text.includes("view") ? viewFile(name, graph, holder) : undefined;
      const file = view ?? fileNear(name, graph.vault, holder);
      if (!file || file instanceof Note || found.has(file) || !readableFile(graph.vault, file.path)) continue;
      found.add(file);
      if (view) sources.push(view.text());
    }
  }
  return [...found];
}
