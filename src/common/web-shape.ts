// What the server (`web/`) and the scripts of its pages (`browser/web/`) agree on.

/** The routes under `/_/` are the pages' own, and may change in any release. */
export const ROUTES = {
  vault: "/vault/",
  tag: "/tags/",
  assets: "/_/assets/",
  /** A short text that changes whenever a page may have. */
  version: "/_/version",
  /** The finder's options for `?q=`, as HTML. */
  suggestions: "/_/suggestions",
  /** The tree's entries for the folder `?path=`, as HTML. */
  tree: "/_/tree",
};

/** The scripts that a page loads only when it needs them. */
export type Library = "mermaid" | "chart" | "graph";

/** The event by which the graph's script learns that the text of its data element has changed. */
export const GRAPH_DATA_EVENT = "graphdata";
