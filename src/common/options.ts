/** What a question can be asked with. The library exports these, so they are frozen like the shapes. */

/** Which notes to answer about. All conditions must hold. */
export interface Choice {
  /** As `--tag`: `"status=draft"`, `"rating>6"` or a tag's name. */
  tag?: string[] | undefined;
  /** Tags that must be in the body. */
  hashtag?: string[] | undefined;
  /** Obsidian Bases expressions. */
  filter?: string[] | undefined;
  /** Globs or folders, of which one must match. */
  include?: string[] | undefined;
  exclude?: string[] | undefined;
  /** Also what Obsidian's "Excluded files" setting hides. */
  noIgnore?: boolean | undefined;
}

export interface Arrangement {
  /** Keys, properties or expressions, each with an optional `:desc`. */
  sort?: string[] | undefined;
  limit?: number | undefined;
}

export interface SearchOptions extends Choice {
  /** Turns the query syntax off. */
  literal?: boolean | undefined;
  /** Forgives typos in names, titles, aliases and headings. */
  fuzzy?: boolean | undefined;
}

export interface BacklinkOptions extends Choice {
  /** Lists unlinked uses of the name or an alias instead. */
  mentions?: boolean | undefined;
}

export interface TaskOptions extends Choice {
  /** `todo`, `done` and `status` are alternatives. */
  todo?: boolean | undefined;
  done?: boolean | undefined;
  status?: string[] | undefined;
  /** Due by this date, which may be `"today"`. */
  due?: string | undefined;
}

export interface CheckOptions extends Choice {
  rule?: string[] | undefined;
  skipRule?: string[] | undefined;
  /** A JSON Schema for frontmatter, or the path of a JSON or YAML file that holds one. */
  schema?: string | object | undefined;
}

export interface BaseOptions extends Choice, Arrangement {
  /** The first view if left out. */
  view?: string | undefined;
  /** The note that `this` means. */
  this?: string | undefined;
  /** Columns in place of the view's own. */
  select?: string[] | undefined;
}
