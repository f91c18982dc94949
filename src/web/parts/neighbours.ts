// The small graph beside a note. It is an SVG with the neighbours in two columns, so it needs no script.
import { html } from "hono/html";
import { isBase } from "../../answers/base-view.ts";
import { distinct } from "../../common/collections.ts";
import { Canvas } from "../../core/vault/canvas.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import { Note } from "../../core/vault/note.ts";
import { fit } from "../../output/fit.ts";
import { fileAddress } from "../addresses.ts";
import { isListed, type Visit } from "../visit.ts";
import { stemOf } from "./files.ts";
import type { Html } from "./markup.ts";

const MAX_NEIGHBOURS = 10;
const MAX_LABEL_WIDTH = 17;
const WIDTH = 240;
const ROW_HEIGHT = 38;

/** Puts the neighbours on two arcs around the centre, on rows of their own so that no labels overlap. */
function placeOf(index: number, count: number): { x: number; y: number } {
  const side = index % 2 === 0 ? -1 : 1;
  const rows = Math.ceil((count - (index % 2)) / 2);
  const row = Math.floor(index / 2) - (rows - 1) / 2;
  return { x: side * (66 - 2.5 * row ** 2), y: row * ROW_HEIGHT - 6 };
}

/**
 * Draws the files linked with `centre`: mutual links first, then outgoing, then incoming. `sources` are the files that
 * link to it.
 */
export function neighbourGraph(visit: Visit, centre: VaultFile, sources: VaultFile[]): Html | false {
  const hasPage = (file: VaultFile): boolean => file instanceof Note || file instanceof Canvas || isBase(file);
  const targets = visit.context.graph.targetsOf(centre).filter(hasPage);
  const linksHere = new Set(sources);
  const all = distinct([...targets.filter((file) => linksHere.has(file)), ...targets, ...sources]).filter(({ path }) =>
    isListed(visit, path),
  );
  if (all.length === 0) return false;

  const nodes = all.slice(0, MAX_NEIGHBOURS).map((file, index, { length }) => ({ file, ...placeOf(index, length) }));
  const height = Math.ceil(nodes.length / 2) * ROW_HEIGHT + 28;
  const edges = nodes.map(({ x, y }) => html`<path d="M0 -6Q${x * 0.2} ${y} ${x} ${y}"/>`);
  const dots = nodes.map(
    ({ file, x, y }) =>
      html`<a href="${fileAddress(file.path)}" class="${targets.includes(file) ? "vori-out" : "vori-in"}"><title>${file.name}</title><circle cx="${x}" cy="${y}" r="4.5"/><text x="${x}" y="${y + 17}">${fit(stemOf(file), MAX_LABEL_WIDTH)}</text></a>`,
  );
  const count = all.length > nodes.length ? `${nodes.length} of ${all.length.toLocaleString("en")}` : "";
  return html`<section><h2 class="vori-label">Neighbours <span>${count}</span></h2>
<svg class="vori-neighbours" viewBox="${-WIDTH / 2} ${-height / 2} ${WIDTH} ${height}">${edges}<circle cy="-6" r="7"/>${dots}</svg></section>`;
}
