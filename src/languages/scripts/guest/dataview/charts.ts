// The global functions of the Charts, Heatmap Calendar and Heatmap Tracker plugins. They send the data to the host, and
// ignore colours and other styling.
import { Element } from "../elements/element.ts";
import { ShownBlock } from "../elements/node.ts";
import { rejectUnknownMembers } from "../out-of-scope.ts";
import { ask } from "./host.ts";
import { serialize, serializeForOutput } from "./values.ts";

/** The parts of a Chart.js configuration that hold data. `parsing` names the keys of data points. */
interface ChartConfig {
  type?: string;
  data?: {
    labels?: unknown;
    datasets?: Iterable<{ type?: string; label?: unknown; data?: unknown; parsing?: object }>;
  };
  options?: { parsing?: object; indexAxis?: string };
}

interface Heatmap {
  year?: unknown;
  entries?: Iterable<{ date?: unknown; intensity?: unknown; value?: unknown; content?: unknown }>;
}

export function chartGlobals(root: Element): object {
  const show = (parent: unknown, block: number): void =>
    (parent instanceof Element ? parent : root).append(new ShownBlock(block));

  function renderChart(config: ChartConfig | undefined, parent?: unknown): object {
    if (!config?.data?.datasets) throw new TypeError("renderChart takes a Chart.js configuration with data.datasets");
    const { type, data, options } = config;
    const datasets = [...(data.datasets ?? [])];
    const series = datasets.map((each) => ({
      ...(each.parsing ?? options?.parsing),
      indexAxis: options?.indexAxis,
      label: each.label,
      data: each.data,
    }));
    show(
      parent,
      ask("showChart", String(type ?? datasets[0]?.type ?? "bar"), serialize(data.labels), serialize(series)),
    );
    return rejectUnknownMembers({ destroy() {}, resize() {} }, (name) => `uses a chart after drawing it (${name})`);
  }

  function renderHeatmap(parent: unknown, heatmap: Heatmap | undefined): void {
    if (!heatmap?.entries) throw new TypeError("a heat map takes an element, and then an object with entries");
    const entries = [...heatmap.entries];
    // The heat map plugins move a `content` element into its day's cell. Detach it, so that it is not also output where
    // the script created it.
    for (const { content } of entries) if (content instanceof Element) content.remove();
    const days = entries.map(({ date, intensity, value, content }) => [date, intensity ?? value ?? content]);
    show(parent, ask("showHeatmap", serializeForOutput(days), Number(heatmap.year) || null));
  }

  return { renderChart, renderHeatmapCalendar: renderHeatmap, renderHeatmapTracker: renderHeatmap };
}
