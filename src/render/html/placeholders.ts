// Syntax that the scanner has already parsed bypasses micromark. micromark gets a placeholder such as `<\ufdd012>`,
// which it treats as plain text, and the real HTML is substituted into its output.

/** A Unicode noncharacter, reserved for internal use. Any occurrence in a note is replaced first. */
export const MARK = "\ufdd0";
const BLOCK_OR_INLINE = /<h1>&lt;\ufdd0(\d+)b&gt;<\/h1>|&lt;\ufdd0(\d+)b?&gt;/g;
const PICTURE_TEXT = / alt="[^"]*\ufdd0[^"]*"/g;

export class Placeholders {
  private readonly pieces: string[] = [];

  inline(html: string): string {
    return `<${MARK}${this.pieces.push(html) - 1}>`;
  }

  /**
   * Returns a block placeholder. It is written as a heading, which can start wherever a block can and ends with its
   * line.
   */
  block(html: string): string {
    return `# <${MARK}${this.pieces.push(html) - 1}b>`;
  }

  substitute(output: string): string {
    const fill = (html: string): string =>
      html.replace(BLOCK_OR_INLINE, (_, block, inline) => this.pieces[block ?? inline] ?? "");
    return fill(output.replace(PICTURE_TEXT, (attribute) => fill(attribute).replace(/<[^<>]*>/g, "")));
  }
}
