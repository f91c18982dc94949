// Constants and types shared by the server (`web/`) and the scripts that run in its pages (`browser/web/`).

/** The server's URL paths. Those under `/_/` are internal to vori's pages, and may change in any release. */
export const ROUTES = {
  vault: "/vault/",
  tag: "/tags/",
  assets: "/_/assets/",
  /**
   * Returns a short string that changes whenever any page may have changed, so that an open page knows when to refresh.
   */
  version: "/_/version",
  /** Returns the search box's suggestions for the query `?q=`, as HTML. */
  suggestions: "/_/suggestions",
  /** Returns the file tree's entries for the folder `?path=`, as HTML. */
  tree: "/_/tree",
};

/** The scripts that a page loads only when it needs them. */
export type Library = "mermaid" | "chart" | "graph";

/**
 * The name of the DOM event that tells the graph's script to redraw, after a live update has replaced the page's graph
 * data.
 */
export const GRAPH_DATA_EVENT = "graphdata";
