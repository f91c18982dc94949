// The script of the graph page. `Model` holds the visible notes and links, `layOut` positions them, `Painter` draws
// them on the canvas, and `Panel` fills the side list. This file wires them to mouse and keyboard events.
import { select } from "d3-selection";
import { zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import type { PageData } from "../../common/graph-page-shape.ts";
import { type Focus, Painter } from "./draw.ts";
import { layOut } from "./layout.ts";
import { Model, type Note } from "./model.ts";
import { Panel } from "./panel.ts";

const PANEL_WIDTH = 324;
const NARROW_PANEL_SHARE = 0.35;
const PICK_DISTANCE = 12;
const REST_AFTER_MS = 120;

function required<Found>(found: Found | null): Found {
  if (found === null) throw new Error("The page is incomplete.");
  return found;
}

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

const canvas = required(document.querySelector("canvas"));
const input = required(document.querySelector("input"));
const filter = required(document.querySelector("select"));
const totals = required(document.querySelector("#totals"));
const data: PageData = JSON.parse(required(document.querySelector("#data")).textContent);
const model = new Model(data);
const painter = new Painter(required(canvas.getContext("2d")), model);
const panel = new Panel(required(document.querySelector("#details")), (note) => pick(note, true));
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
  const [margin, above] = innerWidth > 700 ? [PANEL_WIDTH, 0] : [0, innerHeight * NARROW_PANEL_SHARE];
  const [width, height] = [(innerWidth - margin) * 0.87, innerHeight - above - 90];
  const scale = Math.min(2.5, width / (right - left), height / (bottom - top));
  const view = zoomIdentity
    .translate((innerWidth + margin) / 2, (innerHeight + above) / 2)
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
function start(): ReturnType<typeof layOut> {
  delete document.body.dataset.layout;
  followsLayout = true;
  totals.textContent = totalsText();
  search();
  return layOut(model)
    .on("tick", () => (followsLayout ? bringIntoView(model.notes) : redraw(true)))
    .on("end", () => {
      document.body.dataset.layout = "settled";
      redraw();
    });
}

let layout = start();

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
filter.hidden = model.properties.length === 0;
filter.add(new Option("All links"));
for (const [key, count] of model.properties) filter.add(new Option(`Links in ${key} (${count})`, key));
filter.addEventListener("change", () => {
  layout.stop();
  model.showOnly(filter.selectedIndex === 0 ? undefined : filter.value);
  focus.hovered = undefined;
  layout = start();
});
resize();
