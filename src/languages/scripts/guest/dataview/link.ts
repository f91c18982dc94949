import type { LinkType, Sent } from "../../sandbox/dataview-messages.ts";
import { ask } from "./host.ts";

interface LinkParts {
  path: string;
  display?: string | undefined;
  subpath?: string | undefined;
  embed?: boolean | undefined;
  type?: LinkType | undefined;
}

/**
 * Dataview's `Link`, as scripts see it. The path is kept as given, and the linked page's fields are not reachable
 * through it.
 */
export class Link {
  // `declare` avoids initializing each field twice, which matters when a script creates 100,000 links.
  declare path: string;
  declare display: string | undefined;
  declare subpath: string | undefined;
  declare embed: boolean;
  declare type: LinkType;

  constructor({ path, display, subpath, embed, type }: LinkParts) {
    this.path = path;
    this.display = display;
    this.subpath = subpath;
    this.embed = embed ?? false;
    this.type = type ?? "file";
  }

  equals(other: Link | null | undefined): boolean {
    return this.path === other?.path && this.type === other.type && this.subpath === other.subpath;
  }

  toObject(): LinkParts {
    return { ...this };
  }

  withPath(path: string): Link {
    return new Link({ ...this, path });
  }

  withDisplay(display?: string): Link {
    return new Link({ ...this, display });
  }

  withHeader(heading: string): Link {
    return new Link({ ...this, type: "header", subpath: ask("linkedHeading", String(heading)) });
  }

  toFile(): Link {
    return new Link({ ...this, type: "file", subpath: undefined });
  }

  toEmbed(): Link {
    return new Link({ ...this, embed: true });
  }

  fromEmbed(): Link {
    return new Link({ ...this, embed: false });
  }

  fileName(): string {
    return this.path.replace(/^.*\/|\.md$/g, "");
  }

  /** Returns the link's target without brackets or display text, such as `Note.md#Heading`. */
  obsidianLink(): string {
    const marks = { file: undefined, header: "#", block: "#^" }[this.type];
    return (marks ? this.path + marks + this.subpath : this.path).replaceAll("|", "\\|");
  }

  markdown(): string {
    return ask("linkMarkdown", serializeLink(this));
  }

  toString(): string {
    return this.markdown();
  }
}

export function serializeLink({ path, display, subpath, embed, type }: Link): Sent {
  return {
    kind: "link",
    path: String(path),
    ...(display !== undefined && display !== null && { display: String(display) }),
    ...(embed && { embed: true }),
    ...(type !== "file" && { type, subpath: String(subpath) }),
  };
}

export class WebLink {
  constructor(
    readonly url: string,
    readonly display: string,
  ) {}

  markdown(): string {
    return `[${this.display}](${this.url})`;
  }

  toString(): string {
    return this.markdown();
  }
}

/** Returns the path of an argument that may be a path or a `Link`. Throws a `TypeError` for anything else. */
export function pathOf(target: unknown, functionName: string): string {
  if (typeof target === "string") return target;
  if (target instanceof Link) return target.path;
  throw new TypeError(`${functionName} takes a path or a link, not ${target === null ? "null" : typeof target}`);
}
