// Draws each chart over its table, which stays in the page for screen readers.
import type { Chart as ChartClass } from "chart.js";
import { type ChartData, parseChart } from "./chart-data.ts";
import { loadLibrary } from "./libraries.ts";
import { colorOf, darkScheme } from "./theme.ts";

declare const Chart: typeof ChartClass;

const HUES = ["purple", "cyan", "orange", "blue", "pink", "green", "yellow", "red"];

const drawn = new Map<HTMLElement, ChartClass>();

function draw(figure: HTMLElement, { type, labels, series }: ChartData): ChartClass {
  const colors = HUES.map((hue) => colorOf(`--color-${hue}`));
  const isRound = type === "pie" || type === "doughnut" || type === "polarArea";
  const datasets = series.map(({ title, data }, index) => {
    const color = colors[index % colors.length] ?? "";
    const fill = type === "radar" ? `rgb(from ${color} r g b / .2)` : color;
    const borderColor = isRound ? colorOf("--background-primary") : color;
    return { label: title, data, borderColor, backgroundColor: isRound ? colors : fill };
  });
  const canvas = Object.assign(document.createElement("canvas"), { ariaHidden: "true" });
  const box = document.createElement("div");
  box.append(canvas);
  figure.prepend(box);
  figure.dataset.drawn = "";
  const legend = { display: isRound || series.some(({ title }) => title !== "") };
  const options = { animation: false, maintainAspectRatio: false, plugins: { legend } } as const;
  return new Chart(canvas, { type, data: { labels, datasets }, options });
}

function erase(figure: HTMLElement, chart: ChartClass): void {
  const box = chart.canvas.parentElement;
  chart.destroy();
  box?.remove();
  drawn.delete(figure);
}

export async function drawCharts(): Promise<void> {
  for (const [figure, chart] of drawn) if (!figure.isConnected) erase(figure, chart);
  for (const figure of document.querySelectorAll<HTMLElement>(".note-body figure[data-chart]")) {
    const data = parseChart(figure.dataset.chart ?? "");
    if (!data || !(await loadLibrary("chart")) || drawn.has(figure)) continue;
    Object.assign(Chart.defaults, {
      color: colorOf("--text-muted"),
      borderColor: colorOf("--background-modifier-hover"),
    });
    drawn.set(figure, draw(figure, data));
  }
}

darkScheme.addEventListener("change", () => {
  for (const [figure, chart] of drawn) erase(figure, chart);
  void drawCharts();
});
