// `task.file` and `query.file`, and the links in them.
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
  /** As written, but so that a link within its own note can be followed from any other. */
  readonly markdown: string;

  constructor({ originalMarkdown, destination, displayText, destinationPath }: SentLink, holder: string) {
    this.originalMarkdown = originalMarkdown;
    this.destination = destination;
    this.displayText = displayText;
    this.destinationPath = destinationPath;
    this.markdown = destination.startsWith("#") ? `[[${holder}${destination}|${displayText}]]` : originalMarkdown;
  }

  /** A text may be the note's path or any end of it. */
  linksTo(target: string | TaskFile): boolean {
    if (typeof target !== "string") return this.destinationPath === target.path;
    const path = `/${withoutExtension(this.destinationPath ?? this.destination)}`;
    return path.endsWith(`/${withoutExtension(target)}`);
  }
}

const sentLinksIn = memoize((path: string) => ask("links", path));

/** The links of a note on the lines that pass the test. A link in a property has no line. */
export const linksIn = (path: string, isOnLine: (line: number | null) => boolean): Link[] =>
  sentLinksIn(path)
    .filter(({ line }) => isOnLine(line))
    .map((link) => new Link(link, path));

export class TaskFile {
  /** It also gets `folder`, `root`, `filename` and the other parts of its path. */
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
