// What the scanner has found does not pass through micromark. It is handed a stand-in, such as `<\ufdd012>`, in which it
// sees only punctuation, and the HTML for which that stands is put into its output.

/** A code point that Unicode keeps for such use. A note's own are replaced. */
export const MARK = "\ufdd0";
const BLOCK_OR_INLINE = /<h1>&lt;\ufdd0(\d+)b&gt;<\/h1>|&lt;\ufdd0(\d+)b?&gt;/g;
const PICTURE_TEXT = / alt="[^"]*\ufdd0[^"]*"/g;

export class StandIns {
  private readonly pieces: string[] = [];

  inline(html: string): string {
    return `<${MARK}${this.pieces.push(html) - 1}>`;
  }

  /** A heading may begin wherever a block may, and it ends with its line. */
  block(html: string): string {
    return `# <${MARK}${this.pieces.push(html) - 1}b>`;
  }

  filledIn(output: string): string {
    const fill = (html: string): string =>
      html.replace(BLOCK_OR_INLINE, (_, block, inline) => this.pieces[block ?? inline] ?? "");
    return fill(output.replace(PICTURE_TEXT, (attribute) => fill(attribute).replace(/<[^<>]*>/g, "")));
  }
}
