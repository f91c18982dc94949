import { fileNameOf } from "../../common/paths.ts";
import { linkedHeading } from "./syntax/names.ts";

/** A link to a file, a heading or a block. Its path is as typed until something resolves it. */
export class FileLink {
  constructor(
    readonly path: string,
    readonly display: string | null = null,
    readonly embed = false,
    readonly type: "file" | "header" | "block" = "file",
    readonly subpath: string | null = null,
  ) {}

  /** From `Note`, `Note#Heading` or `Note#^block`. Of several headings, only the first counts. */
  static to(address: string, display: string | null = null, embed = false): FileLink {
    if (!address.includes("#")) return new FileLink(address, display, embed);
    const isBlock = address.includes("#^");
    const [path = "", subpath = ""] = address.split(isBlock ? "#^" : "#");
    return new FileLink(path, display, embed, isBlock ? "block" : "header", isBlock ? subpath : linkedHeading(subpath));
  }

  with({ path = this.path, display = this.display, embed = this.embed }): FileLink {
    return new FileLink(path, display, embed, this.type, this.subpath);
  }

  /** The subpath as it is written after `#`. */
  get anchor(): string | null {
    return this.type === "block" ? `^${this.subpath}` : this.subpath;
  }

  get address(): string {
    return this.anchor === null ? this.path : `${this.path}#${this.anchor}`;
  }

  /** What a reader sees of it. */
  get label(): string {
    const name = fileNameOf(this.path).replace(/\.md$/, "");
    return this.display || (this.subpath === null ? name : `${name} > ${this.subpath}`);
  }

  get markdown(): string {
    return `${this.embed ? "!" : ""}[[${this.address.replaceAll("|", "\\|")}|${this.label}]]`;
  }
}
