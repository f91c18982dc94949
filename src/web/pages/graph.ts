import { html, raw } from "hono/html";
import { ROUTES } from "../../common/web-shape.ts";
import { Note } from "../../core/vault/note.ts";
import { graphMarkup, pageData } from "../../output/graph-markup.ts";
import graph from "../../questions/graph.ts";
import { fileList } from "../parts/files.ts";
import { listed, type Page, type Visit } from "../visit.ts";

const MAX_LISTED = 30;

export async function graphPage(visit: Visit): Promise<Page> {
  const answer = await graph.ask(visit.context, listed(visit), "");
  const measures = answer.measures();
  const central = answer.rows
    .filter((note) => note instanceof Note)
    .sort((a, b) => measures.of(b, "pagerank") - measures.of(a, "pagerank"))
    .slice(0, MAX_LISTED);
  return {
    title: "Graph",
    section: "graph",
    width: "full",
    main: html`${raw(graphMarkup("Graph", pageData(measures, answer.rows, 0), ROUTES.vault))}
<noscript><p>Drawing the graph needs JavaScript. These notes are the most central.</p>${fileList(central)}</noscript>`,
  };
}
