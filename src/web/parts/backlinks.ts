import { html } from "hono/html";
import type { Backlink } from "../../common/shapes.ts";
import { countOf } from "../../common/text.ts";
import { labelOf } from "../../core/markdown/links.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import { Note } from "../../core/vault/note.ts";
import { textMarker } from "../../output/views/lines.ts";
import { withParameter } from "../addresses.ts";
import type { Visit } from "../visit.ts";
import { excerpt } from "./excerpt.ts";
import { fileHeading } from "./files.ts";
import type { Html } from "./markup.ts";

const MAX_FILES = 30;
const MAX_LINES = 3;

/** Lists the files that link to `target`, with their lines. `?backlinks=all` lifts the limits. */
export function backlinkList({ context: { graph, vault }, url }: Visit, target: VaultFile, all: Backlink[]): Html {
  const showsAll = url.searchParams.get("backlinks") === "all";
  const [maxFiles, maxLines] = showsAll ? [Infinity, Infinity] : [MAX_FILES, MAX_LINES];

  function item({ path, lines }: Backlink): Html | undefined {
    const source = vault.fileAt(path);
    if (!source) return undefined;
    const labelsAt = (line: number): string[] =>
      source.links.filter((link) => link.line === line && graph.resolve(link, source) === target).map(labelOf);
    // Do not quote the lines of a canvas, which are raw JSON.
    const quoted = (source instanceof Note ? lines.slice(0, maxLines) : []).map(({ line, text, property }) => {
      const labels = labelsAt(line).filter(Boolean);
      return excerpt(
        property === undefined ? text : `${property}: ${labels.join(", ")}`,
        labels.map((label) => textMarker(label, true)),
      );
    });
    return html`<li>${fileHeading(source)}<ul class="vori-lines">${quoted}</ul></li>`;
  }

  const isCut = all.length > maxFiles || all.some(({ lines }) => lines.length > maxLines);
  return html`<h2 id="vori-backlinks" class="vori-label">${all.length === 0 ? "No backlinks" : countOf(all.length, "backlink")}</h2>
<ul class="vori-results">${all.slice(0, maxFiles).map(item)}</ul>
${isCut && html`<p><a href="${withParameter(url, "backlinks", "all")}#vori-backlinks">Show all</a></p>`}`;
}
