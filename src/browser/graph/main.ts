// The script of the graph page. `Model` holds the visible notes and links, `layOut` positions them, `Painter` draws
// them on the canvas, and `Panel` fills the side list. This file wires them to mouse and keyboard events.
import { select } from "d3-selection";
import { zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import type { PageData } from "../../common/graph-page-shape.ts";
import { GRAPH_DATA_EVENT } from "../../common/web-shape.ts";
import { required } from "../dom.ts";
import { type Focus, Painter } from "./draw.ts";
import { layOut } from "./layout.ts";
import { Model, type Note } from "./model.ts";
import { Panel } from "./panel.ts";

const PANEL_WIDTH = 324;
const NARROW_PANEL_SHARE = 0.35;
const PICK_DISTANCE = 12;
const REST_AFTER_MS = 120;

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

const root = required(document.querySelector<HTMLElement>("[data-graph]"));
const canvas = required(root.querySelector("canvas"));
const input = required(root.querySelector("input"));
const filter = required(root.querySelector("select"));
const totals = required(root.querySelector("#totals"));
const readData = (): PageData => JSON.parse(required(document.querySelector("#data")).textContent);
let data = readData();
let model = new Model(data);
let painter = new Painter(required(canvas.getContext("2d")), model);

/** The address of a note's page. Only the web view has such pages. */
const addressOf = ({ path, exists }: Note): string | undefined =>
  root.dataset.graph && exists ? root.dataset.graph + path.split("/").map(encodeURIComponent).join("/") : undefined;

const panel = new Panel(required(root.querySelector("#details")), (note) => pick(note, true), addressOf);
const focus: Focus = { selected: undefined, hovered: undefined, highlighted: undefined };
/** True until the user pans or zooms. Until then, the view zooms to fit the layout as it spreads. */
let followsLayout = true;

let frame = 0;
let restTimer = 0;
function redraw(isMoving = false): void {
  cancelAnimationFrame(frame);
  clearTimeout(restTimer);
  frame = requestAnimationFrame(() => painter.paint(zoomTransform(canvas), focus, isMoving));
  if (isMoving) restTimer = window.setTimeout(redraw, document.body.dataset.layout ? REST_AFTER_MS : 2000);
}

const zoomer = zoom<HTMLCanvasElement, unknown>()
  .scaleExtent([0.02, 12])
  .on("zoom", (event: { sourceEvent: unknown }) => {
    if (event.sourceEvent) followsLayout = false;
    redraw(true);
  });

function bringIntoView(notes: Note[]): void {
  const range = (values: number[]): [number, number] =>
    values.reduce<[number, number]>(
      ([low, high], value) => [Math.min(low, value), Math.max(high, value)],
      [Infinity, -Infinity],
    );
  const [[left, right], [top, bottom]] = [range(notes.map(({ x }) => x)), range(notes.map(({ y }) => y))];
  if (notes.length === 0) return;
  // The panel is on the left, or at the top on a narrow screen.
  const { clientWidth, clientHeight } = canvas;
  const [margin, above] = innerWidth > 700 ? [PANEL_WIDTH, 0] : [0, clientHeight * NARROW_PANEL_SHARE];
  const [width, height] = [(clientWidth - margin) * 0.87, clientHeight - above - 90];
  const scale = Math.min(2.5, width / (right - left), height / (bottom - top));
  const view = zoomIdentity
    .translate((clientWidth + margin) / 2, (clientHeight + above) / 2)
    .scale(scale)
    .translate(-(left + right) / 2, -(top + bottom) / 2);
  zoomer.transform(select(canvas), view);
}

function highlight(selected: Note | undefined, notes: Note[] | undefined): void {
  focus.selected = selected;
  focus.highlighted = notes && new Set(notes);
  redraw();
}

function pick(note: Note, travels: boolean): void {
  const around = [note, ...note.incoming, ...note.outgoing];
  panel.showNote(note);
  if (travels) {
    followsLayout = false;
    bringIntoView(around);
  }
  highlight(note, around);
}

/** Highlights and lists the notes that match the search box, and returns them. */
function search(): Note[] {
  const fold = (text: string): string => text.normalize("NFC").toLowerCase();
  const words = fold(input.value).split(/\s+/).filter(Boolean);
  const holds = (text: string): boolean => words.every((word) => fold(text).includes(word));
  const found =
    words.length === 0
      ? []
      : [
          ...new Set([
            ...model.notes.filter(({ title }) => holds(title)),
            ...model.notes.filter(({ path }) => holds(path)),
          ]),
        ];
  if (words.length > 0) panel.showNotes("Matches", found);
  else {
    panel.showGroups(model.groups, ({ name, notes }) => {
      panel.showNotes(name, notes);
      highlight(undefined, notes);
    });
  }
  highlight(undefined, words.length > 0 ? found : undefined);
  return found;
}

function totalsText(): string {
  const unwritten = model.notes.filter(({ exists }) => !exists).length;
  const lines = [`${counted(model.notes.length, "note")}, ${counted(model.links.length, "link")}`];
  if (unwritten > 0) lines.push(`○ ${counted(unwritten, "unwritten note")} among them`);
  if (data.unwrittenLeftOut > 0) lines.push(`--unwritten adds ${counted(data.unwrittenLeftOut, "unwritten note")}`);
  return lines.join("\n");
}

/** Restarts the layout and refreshes the panel for the model's visible notes. */
function start(earlier?: Note[]): ReturnType<typeof layOut> {
  delete document.body.dataset.layout;
  if (!earlier) followsLayout = true;
  totals.textContent = totalsText();
  search();
  return layOut(model, earlier)
    .on("tick", () => (followsLayout ? bringIntoView(model.notes) : redraw(true)))
    .on("end", () => {
      document.body.dataset.layout = "settled";
      redraw();
    });
}

let layout = start();

function restart(earlier?: Note[]): void {
  layout.stop();
  model.showOnly(filter.selectedIndex === 0 ? undefined : filter.value);
  focus.hovered = undefined;
  layout = start(earlier);
}

function listProperties(): void {
  const chosen = filter.value;
  const options = model.properties.map(
    ([key, count]) => new Option(`Links in ${key} (${count})`, key, false, key === chosen),
  );
  filter.hidden = options.length === 0;
  filter.replaceChildren(new Option("All links"), ...options);
}

function noteAt({ offsetX, offsetY }: MouseEvent): Note | undefined {
  const view = zoomTransform(canvas);
  return layout.find(view.invertX(offsetX), view.invertY(offsetY), PICK_DISTANCE / Math.min(1, view.k));
}

function resize(): void {
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = canvas.clientHeight * devicePixelRatio;
  redraw();
}

select(canvas).call(zoomer);
canvas.addEventListener("click", (event) => {
  const note = noteAt(event);
  const address = note && addressOf(note);
  if (address) location.assign(address);
  else if (note) pick(note, false);
  else search();
});
canvas.addEventListener("mousemove", (event) => {
  const note = noteAt(event);
  if (note === focus.hovered) return;
  focus.hovered = note;
  canvas.style.cursor = note ? "pointer" : "";
  redraw();
});
input.addEventListener("input", search);
addEventListener("keydown", ({ key, target }) => {
  if (key === "Escape") input.value = "";
  const [first] = key === "Escape" || (key === "Enter" && target === input) ? search() : [];
  if (first) pick(first, true);
});
addEventListener("resize", resize);
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => redraw());
filter.addEventListener("change", () => restart());
addEventListener(GRAPH_DATA_EVENT, () => {
  // Reload if an error page replaced the graph earlier, because the canvas no longer exists.
  if (!root.isConnected) return location.reload();
  const earlier = model.notes;
  data = readData();
  model = new Model(data);
  painter = new Painter(required(canvas.getContext("2d")), model);
  listProperties();
  restart(earlier);
});
listProperties();
resize();
