import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import { select } from "d3-selection";
import { zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import { type Focus, Painter } from "./draw.ts";
import { buildModel, type Note } from "./model.ts";
import { Panel } from "./panel.ts";

const PANEL_WIDTH = 324;
const PICK_DISTANCE = 12;
const REST_AFTER_MS = 120;

function required<Found>(found: Found | null): Found {
  if (found === null) throw new Error("The page is incomplete.");
  return found;
}

const canvas = required(document.querySelector("canvas"));
const input = required(document.querySelector("input"));
const model = buildModel(JSON.parse(required(document.querySelector("#data")).textContent));
const painter = new Painter(required(canvas.getContext("2d")), model);
const panel = new Panel(required(document.querySelector("#details")), (note) => pick(note, true));
const focus: Focus = { selected: undefined, hovered: undefined, lit: undefined };
const isLarge = model.notes.length > 1000;
/** The view follows the layout as it spreads, until the user takes it over. */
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
  const margin = innerWidth > 700 ? PANEL_WIDTH : 0;
  const scale = Math.min(2.5, (innerWidth - margin - 140) / (right - left), (innerHeight - 90) / (bottom - top));
  const view = zoomIdentity
    .translate((innerWidth + margin) / 2, innerHeight / 2)
    .scale(scale)
    .translate(-(left + right) / 2, -(top + bottom) / 2);
  zoomer.transform(select(canvas), view);
}

function light(selected: Note | undefined, notes: Note[] | undefined): void {
  focus.selected = selected;
  focus.lit = notes && new Set(notes);
  redraw();
}

function pick(note: Note, travels: boolean): void {
  const around = [note, ...note.incoming, ...note.outgoing];
  panel.showNote(note);
  if (travels) {
    followsLayout = false;
    bringIntoView(around);
  }
  light(note, around);
}

/** Shows what the search box asks for, and gives the notes found. */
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
    panel.showFolders(model.groups, ({ name, notes }) => {
      panel.showNotes(name, notes);
      light(undefined, notes);
    });
  }
  light(undefined, words.length > 0 ? found : undefined);
  return found;
}

const layout = forceSimulation(model.notes)
  .force("links", forceLink(model.links).distance(isLarge ? 30 : 60))
  .force(
    "repulsion",
    forceManyBody()
      .strength(isLarge ? -25 : -220)
      .theta(isLarge ? 1.5 : 0.9),
  )
  .force("x", forceX().strength(0.04))
  .force("y", forceY().strength(0.06))
  .alphaDecay(isLarge ? 0.06 : 0.04)
  .on("tick", () => (followsLayout ? bringIntoView(model.notes) : redraw(true)))
  .on("end", () => {
    document.body.dataset.layout = "settled";
    redraw();
  });

function noteAt({ offsetX, offsetY }: MouseEvent): Note | undefined {
  const view = zoomTransform(canvas);
  return layout.find(view.invertX(offsetX), view.invertY(offsetY), PICK_DISTANCE / Math.min(1, view.k));
}

function resize(): void {
  canvas.width = innerWidth * devicePixelRatio;
  canvas.height = innerHeight * devicePixelRatio;
  redraw();
}

select(canvas).call(zoomer);
canvas.addEventListener("click", (event) => {
  const note = noteAt(event);
  if (note) pick(note, false);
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
required(document.querySelector("#totals")).textContent =
  `${model.notes.length.toLocaleString("en")} notes, ${model.links.length.toLocaleString("en")} links`;
resize();
search();
