import type { LinkType, Sent } from "../../sandbox/dataview-messages.ts";
import { ask } from "./host.ts";

interface LinkParts {
  path: string;
  display?: string | undefined;
  subpath?: string | undefined;
  embed?: boolean | undefined;
  type?: LinkType | undefined;
}

/** A link as a script sees it. Its path is as it was given, and it has none of its page's fields. */
export class Link {
  // A script may meet a hundred thousand links, and fields that are only declared are set once and not twice.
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

  /** What stands between the brackets, without the display text. */
  obsidianLink(): string {
    const marks = { file: undefined, header: "#", block: "#^" }[this.type];
    return (marks ? this.path + marks + this.subpath : this.path).replaceAll("|", "\\|");
  }

  markdown(): string {
    return ask("linkMarkdown", sentLink(this));
  }

  toString(): string {
    return this.markdown();
  }
}

export function sentLink({ path, display, subpath, embed, type }: Link): Sent {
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

/** What the functions that take "a path or a link" make of their argument. */
export function pathOf(target: unknown, functionName: string): string {
  if (typeof target === "string") return target;
  if (target instanceof Link) return target.path;
  throw new TypeError(`${functionName} takes a path or a link, not ${target === null ? "null" : typeof target}`);
}
