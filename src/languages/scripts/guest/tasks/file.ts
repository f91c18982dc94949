// The `task.file` and `query.file` objects of Tasks functions, and their links.
import { memoize } from "../../../../common/collections.ts";
import type { Json } from "../../../../common/json.ts";
import type { SentLink } from "../../sandbox/tasks-messages.ts";
import { ask } from "./host.ts";

const withoutExtension = (path: string): string => path.replace(/\.md$/, "");

export class Link {
  readonly originalMarkdown: string;
  readonly destination: string;
  readonly displayText: string;
  readonly destinationPath: string | null;
  /** The link as written, except that `[[#Heading]]` gets its note's path so that it works from any note. */
  readonly markdown: string;

  constructor({ originalMarkdown, destination, displayText, destinationPath }: SentLink, holder: string) {
    this.originalMarkdown = originalMarkdown;
    this.destination = destination;
    this.displayText = displayText;
    this.destinationPath = destinationPath;
    this.markdown = destination.startsWith("#") ? `[[${holder}${destination}|${displayText}]]` : originalMarkdown;
  }

  /** True if the link points to `target`. A string may be the full path or its last segments, with or without `.md`. */
  linksTo(target: string | TaskFile): boolean {
    if (typeof target !== "string") return this.destinationPath === target.path;
    const path = `/${withoutExtension(this.destinationPath ?? this.destination)}`;
    return path.endsWith(`/${withoutExtension(target)}`);
  }
}

const sentLinksIn = memoize((path: string) => ask("links", path));

/** Returns a note's links whose line passes `isOnLine`. The line is null for a link in a property. */
export const linksIn = (path: string, isOnLine: (line: number | null) => boolean): Link[] =>
  sentLinksIn(path)
    .filter(({ line }) => isOnLine(line))
    .map((link) => new Link(link, path));

export class TaskFile {
  /** The host supplies the other members: `folder`, `root`, `filename` and the remaining parts of the path. */
  constructor(readonly path: string) {
    Object.assign(this, ask("pathParts", path));
  }

  get tags(): string[] {
    return ask("fileTags", this.path);
  }

  get frontmatter(): object {
    return ask("properties", this.path);
  }

  property(name: string): Json {
    return ask("property", this.path, String(name));
  }

  hasProperty(name: string): boolean {
    return this.property(name) !== null;
  }

  get outlinks(): Link[] {
    return [...this.outlinksInProperties, ...this.outlinksInBody];
  }

  get outlinksInProperties(): Link[] {
    return linksIn(this.path, (line) => line === null);
  }

  get outlinksInBody(): Link[] {
    return linksIn(this.path, (line) => line !== null);
  }
}

export const fileAt = memoize((path: string): TaskFile => new TaskFile(path));
