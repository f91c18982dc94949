import { fileNameOf } from "../../common/paths.ts";
import { linkedHeading } from "./syntax/names.ts";

/** A link to a file, heading or block. `path` is the target as written until the link is resolved. */
export class FileLink {
  constructor(
    readonly path: string,
    readonly display: string | null = null,
    readonly embed = false,
    readonly type: "file" | "header" | "block" = "file",
    readonly subpath: string | null = null,
  ) {}

  /** Parses `Note`, `Note#Heading` or `Note#^block`. In `Note#A#B`, only the first heading is kept. */
  static to(address: string, display: string | null = null, embed = false): FileLink {
    if (!address.includes("#")) return new FileLink(address, display, embed);
    const isBlock = address.includes("#^");
    const [path = "", subpath = ""] = address.split(isBlock ? "#^" : "#");
    return new FileLink(path, display, embed, isBlock ? "block" : "header", isBlock ? subpath : linkedHeading(subpath));
  }

  with({ path = this.path, display = this.display, embed = this.embed }): FileLink {
    return new FileLink(path, display, embed, this.type, this.subpath);
  }

  /** The text after `#`, including the `^` of a block link. */
  get anchor(): string | null {
    return this.type === "block" ? `^${this.subpath}` : this.subpath;
  }

  get address(): string {
    return this.anchor === null ? this.path : `${this.path}#${this.anchor}`;
  }

  /** The link's visible text: its display text, or else the file name and subpath. */
  get label(): string {
    const name = fileNameOf(this.path).replace(/\.md$/, "");
    return this.display || (this.subpath === null ? name : `${name} > ${this.subpath}`);
  }

  get markdown(): string {
    return `${this.embed ? "!" : ""}[[${this.address.replaceAll("|", "\\|")}|${this.label}]]`;
  }
}
