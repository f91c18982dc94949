// `%% comments %%` within a block of HTML. The scanner finds only those in Markdown, and a page must show neither.
import type { HtmlExtension } from "micromark-util-types";

/** A tag or an element of code comes first, so that a `%%` within it opens nothing. */
const CODE_TAG_OR_COMMENT = /(<(pre|code)\b.*?(?:<\/\2>|$)|<[a-z][^<>]*>)|%%.*?%%/gis;

export const withoutCommentsInHtml: HtmlExtension = {
  enter: {
    htmlFlow() {
      this.lineEndingIfNeeded();
      this.setData("ignoreEncode", true);
      this.buffer();
    },
  },
  exit: {
    htmlFlow() {
      const html = this.resume();
      this.raw(html.includes("%%") ? html.replace(CODE_TAG_OR_COMMENT, "$1") : html);
      this.setData("ignoreEncode");
    },
  },
};
