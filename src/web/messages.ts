// The messages between the server thread and the worker that renders pages.
import type { SessionSetup } from "../questions/session.ts";

export interface PageSettings {
  setup: SessionSetup;
  webImages: boolean;
  /** The time limit of a page. */
  seconds: number;
}

export interface PageRequest extends PageSettings {
  url: string;
  openFolders: string[];
}

/** The entries of the navigation. */
export type Section = "home" | "search" | "tasks" | "tags" | "graph";

/** The parts of a page, which `layout.ts` puts together. `Markup` is escaped HTML. */
export interface PageParts<Markup> {
  title: string;
  main: Markup;
  /** The HTML shown below the content and in the right sidebar. */
  below?: Markup | undefined;
  beside?: Markup | undefined;
  section?: Section | undefined;
  /** Defaults to a column of readable width. */
  width?: "wide" | "full" | undefined;
  status?: 200 | 400 | 404 | 503 | undefined;
}

export interface RenderedPage extends PageParts<string> {
  tree: string;
}

export interface PageResult {
  /** A page, or a fragment of HTML that a page's script asked for. */
  content: RenderedPage | string;
  /**
   * The files outside the vault's listing that rendering read, such as plugin settings. A change to one refreshes the
   * page.
   */
  otherFiles: string[];
}
