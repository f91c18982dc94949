import type { ZoomTransform } from "d3-zoom";
import type { Edge, Model, Note } from "./model.ts";

export interface Focus {
  selected: Note | undefined;
  hovered: Note | undefined;
  /** The highlighted notes. When this is set, all others are faded. */
  highlighted: Set<Note> | undefined;
}

const MAX_LABELS = 80;
const MAX_LABEL_LENGTH = 36;
const LABEL_HEIGHT = 15;

const radiusOnScreen = (note: Note, { k }: ZoomTransform): number =>
  Math.max(1.3, note.radius * Math.min(k ** 0.6, 1 + Math.log(k + 1) / 3));

/** A rectangle, given by its centre and half its size. */
interface Box {
  x: number;
  y: number;
  halfWidth: number;
  halfHeight: number;
}

const overlap = (a: Box, b: Box): boolean =>
  Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth && Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight;

/** Candidate positions for a label: below the dot, then above it, and always within the canvas. */
function labelPlaces(dot: Box, text: string, width: number): Box[] {
  const [halfWidth, halfHeight] = [text.length * 3.4 + 4, LABEL_HEIGHT / 2];
  const x = Math.max(halfWidth, Math.min(dot.x, width - halfWidth));
  const offset = dot.halfHeight + halfHeight + 1;
  return [offset, -offset].map((down) => ({ x, y: dot.y + down, halfWidth, halfHeight }));
}

export class Painter {
  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly model: Model,
  ) {}

  /** Draws one frame. While `isMoving`, a large graph's links are skipped, since they take most of the frame time. */
  paint(view: ZoomTransform, { selected, hovered, highlighted }: Focus, isMoving: boolean): void {
    const { context, model } = this;
    const style = getComputedStyle(context.canvas);
    const color = (name: string): string => style.getPropertyValue(`--${name}`);
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    context.clearRect(0, 0, context.canvas.clientWidth, context.canvas.clientHeight);
    const isLarge = model.links.length > 3000;
    // The more links there are, the fainter each is.
    const opacity = Math.max(0.07, Math.min(0.45, 7 / Math.sqrt(model.links.length)));
    if (!isMoving || !isLarge) this.links(model.links, view, color("faint"), opacity * (highlighted ? 0.35 : 1));
    this.dots(view, (note) => !highlighted?.has(note), highlighted ? 0.16 : 1);
    if (selected)
      this.links(
        model.links.filter(({ source, target }) => source === selected || target === selected),
        view,
        color("accent"),
        0.6,
      );
    if (highlighted) this.dots(view, (note) => highlighted.has(note), 1);
    const first = [hovered, selected].filter((note) => note !== undefined);
    this.labels(
      new Set([...first, ...model.notes.filter((note) => !highlighted || highlighted.has(note))]),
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
      // Stroke each link separately, so that crossings are darker.
      context.beginPath();
      context.moveTo(view.applyX(source.x), view.applyY(source.y));
      context.lineTo(view.applyX(target.x), view.applyY(target.y));
      context.stroke();
    }
  }

  /** Draws the notes, most prominent last so that those are on top. An unwritten note is a faint ring. */
  private dots(view: ZoomTransform, isDrawn: (note: Note) => boolean, opacity: number): void {
    const { context } = this;
    context.lineWidth = 1;
    for (const note of this.model.notes.filter(isDrawn).reverse()) {
      context.beginPath();
      context.arc(view.applyX(note.x), view.applyY(note.y), radiusOnScreen(note, view), 0, 2 * Math.PI);
      context.globalAlpha = opacity * (note.exists ? 1 : 0.15);
      context.fillStyle = note.color;
      context.fill();
      if (note.exists) continue;
      context.globalAlpha = opacity * 0.7;
      context.strokeStyle = note.color;
      context.stroke();
    }
  }

  /** Labels the notes in the given order, skipping those that are off screen or would overlap an earlier label. */
  private labels(notes: Set<Note>, view: ZoomTransform, ink: string, paper: string, max: number): void {
    const { context } = this;
    Object.assign(context, {
      font: "12px system-ui, sans-serif",
      textAlign: "center",
      textBaseline: "middle",
      fillStyle: ink,
      strokeStyle: paper,
      lineWidth: 3,
      lineJoin: "round",
    });
    const { clientWidth, clientHeight } = context.canvas;
    const taken: Box[] = [];
    let count = 0;
    for (const note of notes) {
      const radius = radiusOnScreen(note, view);
      const dot = { x: view.applyX(note.x), y: view.applyY(note.y), halfWidth: radius, halfHeight: radius };
      if (dot.x < 0 || dot.y < 0 || dot.x > clientWidth || dot.y > clientHeight) continue;
      const text = note.title.length > MAX_LABEL_LENGTH ? `${note.title.slice(0, MAX_LABEL_LENGTH)}…` : note.title;
      const label = labelPlaces(dot, text, clientWidth).find((place) => !taken.some((other) => overlap(place, other)));
      if (!label) continue;
      context.globalAlpha = note.exists ? 1 : 0.55;
      context.strokeText(text, label.x, label.y);
      context.fillText(text, label.x, label.y);
      taken.push(label, dot);
      if (++count === max) return;
    }
  }
}
