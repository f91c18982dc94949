import { html } from "hono/html";
import type { Html } from "./markup.ts";

/** Outlines on a grid of 16 by 16. */
const PATHS = {
  logo: "M4.5 4.5L8 11.5l3.5-7",
  home: "M2.5 7.5L8 2.5l5.5 5v6h-3.75v-4h-3.5v4H2.5z",
  tasks:
    "M4 2.5h8A1.5 1.5 0 0 1 13.5 4v8a1.5 1.5 0 0 1-1.5 1.5H4A1.5 1.5 0 0 1 2.5 12V4A1.5 1.5 0 0 1 4 2.5zM5.5 8.2l1.8 1.8 3.2-3.8",
  tags: "M6.5 2.5l-1.5 11M11 2.5l-1.5 11M3 6h10.5M2.5 10H13",
  graph:
    "M5.5 4a1.5 1.5 0 1 1-3 0 1.5 1.5 0 0 1 3 0M14 6a1.5 1.5 0 1 1-3 0 1.5 1.5 0 0 1 3 0M8.5 12a2 2 0 1 1-4 0 2 2 0 0 1 4 0M5.5 4.4L11 5.6M4.5 5.5L6 10M11.5 7.2L8 10.5",
  search: "M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0M10.3 10.3l3.2 3.2",
  menu: "M2.5 4h11M2.5 8h11M2.5 12h11",
  folder: "M2 4.5a1 1 0 0 1 1-1h3l1.5 1.75H13a1 1 0 0 1 1 1V12a1 1 0 0 1-1 1H3a1 1 0 0 1-1-1z",
  file: "M9 2H4.5a1 1 0 0 0-1 1v10a1 1 0 0 0 1 1h7a1 1 0 0 0 1-1V5.5zM9 2v3.5h3.5",
  external: "M9.5 2.5h4v4M13.5 2.5L8 8M11.5 9.5v3a1 1 0 0 1-1 1h-7a1 1 0 0 1-1-1v-7a1 1 0 0 1 1-1h3",
};

export type IconName = keyof typeof PATHS;

export const icon = (name: IconName): Html =>
  html`<svg class="vori-icon" viewBox="0 0 16 16" aria-hidden="true"><path d="${PATHS[name]}"/></svg>`;
