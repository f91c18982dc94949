import type { ZoomTransform } from "d3-zoom";
import type { Edge, Model, Note } from "./model.ts";

export interface Focus {
  selected: Note | undefined;
  hovered: Note | undefined;
  /** When set, all other notes fade. */
  lit: Set<Note> | undefined;
}

const MAX_LABELS = 120;
const MAX_LABEL_LENGTH = 36;
const LABEL_HEIGHT = 15;

const radiusOnScreen = (note: Note, { k }: ZoomTransform): number =>
  Math.max(1.3, note.radius * Math.min(k, 1 + Math.log(k + 1) / 3));

export class Painter {
  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly model: Model,
  ) {}

  /** With `isMoving`, the links of a large graph are left out, since they take most of a frame's time. */
  paint(view: ZoomTransform, { selected, hovered, lit }: Focus, isMoving: boolean): void {
    const { context, model } = this;
    const style = getComputedStyle(document.body);
    const color = (name: string): string => style.getPropertyValue(`--${name}`);
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    context.clearRect(0, 0, innerWidth, innerHeight);
    const isLarge = model.links.length > 3000;
    if (!isMoving || !isLarge)
      this.links(model.links, view, color("faint"), (isLarge ? 0.09 : 0.45) * (lit ? 0.35 : 1));
    this.dots(view, (note) => !lit?.has(note), lit ? 0.16 : 1);
    if (selected)
      this.links(
        model.links.filter(({ source, target }) => source === selected || target === selected),
        view,
        color("accent"),
        0.6,
      );
    if (lit) this.dots(view, (note) => lit.has(note), 1);
    const first = [hovered, selected].filter((note) => note !== undefined);
    this.labels(
      [...first, ...model.notes.filter((note) => !lit || lit.has(note))],
      view,
      color("ink"),
      color("paper"),
      isLarge && view.k < 0.6 ? 14 : MAX_LABELS,
    );
  }

  private links(links: Edge[], view: ZoomTransform, color: string, opacity: number): void {
    const { context } = this;
    context.globalAlpha = opacity;
    context.strokeStyle = color;
    context.lineWidth = 1 / devicePixelRatio;
    for (const { source, target } of links) {
      // One path for each, so that lines add up where they cross.
      context.beginPath();
      context.moveTo(view.applyX(source.x), view.applyY(source.y));
      context.lineTo(view.applyX(target.x), view.applyY(target.y));
      context.stroke();
    }
  }

  private dots(view: ZoomTransform, isDrawn: (note: Note) => boolean, opacity: number): void {
    const { context } = this;
    context.globalAlpha = opacity;
    for (const { color, notes } of this.model.groups) {
      context.fillStyle = color;
      for (const note of notes.filter(isDrawn)) {
        context.beginPath();
        context.arc(view.applyX(note.x), view.applyY(note.y), radiusOnScreen(note, view), 0, 2 * Math.PI);
        context.fill();
      }
    }
  }

  /** Labels the notes in the order given, passing over those that are out of sight or would cover another. */
  private labels(notes: Note[], view: ZoomTransform, ink: string, paper: string, most: number): void {
    const { context } = this;
    Object.assign(context, {
      globalAlpha: 1,
      font: "12px system-ui, sans-serif",
      textAlign: "center",
      fillStyle: ink,
      strokeStyle: paper,
      lineWidth: 3,
      lineJoin: "round",
    });
    const placed: { x: number; y: number; half: number }[] = [];
    for (const note of notes) {
      const [x, y] = [view.applyX(note.x), view.applyY(note.y) + radiusOnScreen(note, view) + 13];
      if (x < 0 || y < 0 || x > innerWidth || y > innerHeight) continue;
      const text = note.title.length > MAX_LABEL_LENGTH ? `${note.title.slice(0, MAX_LABEL_LENGTH)}…` : note.title;
      const half = text.length * 3.4 + 4;
      if (placed.some((other) => Math.abs(other.y - y) < LABEL_HEIGHT && Math.abs(other.x - x) < other.half + half))
        continue;
      context.strokeText(text, x, y);
      context.fillText(text, x, y);
      if (placed.push({ x, y, half }) === most) return;
    }
  }
}
