import { locateFrontmatter, type Source } from "../../core/markdown/frontmatter/locate.ts";
import { decodeFile } from "../../core/vault/decode.ts";
import { Note } from "../../core/vault/note.ts";
import { ProblemLog } from "../../core/vault/problems.ts";
import { Reader } from "../../core/vault/read.ts";

/**
 * Wraps user-supplied text as an unnamed note in the vault root. Its parse problems are not reported as the vault's.
 */
export class GivenText extends Note {
  private readonly own: Source;

  constructor(text: string) {
    super(".md", ".md", "", new Reader(new ProblemLog()), ".md");
    this.own = locateFrontmatter(decodeFile(Buffer.from(text)).bytes);
  }

  override source(): Source {
    return this.own;
  }
}
