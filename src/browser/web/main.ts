// The script of the web view. Pages work without it, but it adds the finder, sorting, diagrams and live updates.
import { drawCharts } from "./charts.ts";
import { drawDiagrams } from "./diagrams.ts";
import { startFinder } from "./finder.ts";
import { loadLibrary } from "./libraries.ts";
import { followChanges } from "./live.ts";
import { trackOutline } from "./outline.ts";
import { rememberMarkup } from "./patch.ts";
import { makeTablesSortable } from "./sort.ts";
import { startTree } from "./tree.ts";

/** A box that scrolls sideways must be reachable by keyboard. */
function makeScrollersFocusable(): void {
  for (const box of document.querySelectorAll<HTMLElement>(".note-body, .note-body :is(table, pre, .kanban, .formula)"))
    if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
}

/** Runs on load and after each update, and skips what it has already done. */
function enhance(): void {
  makeTablesSortable();
  makeScrollersFocusable();
  void drawDiagrams();
  void drawCharts();
  if (document.querySelector("[data-graph]")) void loadLibrary("graph");
}

rememberMarkup();
startTree();
startFinder();
trackOutline();
enhance();
followChanges(enhance);
