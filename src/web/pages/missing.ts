import { html } from "hono/html";
import { fileNameOf, withoutNoteExtension } from "../../common/paths.ts";
import { searchAddress } from "../addresses.ts";
import { filesNamedLike } from "../names.ts";
import { fileList } from "../parts/files.ts";
import type { Page, Visit } from "../visit.ts";

const MAX_SUGGESTIONS = 8;

/** A file that is left out or hidden gets the same page as one that does not exist. */
export function missingPage(visit: Visit, path: string): Page {
  const name = withoutNoteExtension(fileNameOf(path.replace(/\/+$/, "")));
  const near = filesNamedLike(visit, name, MAX_SUGGESTIONS).map(({ file }) => file);
  return {
    title: "Not found",
    status: 404,
    main: html`<h1>Not found</h1>
<p>There is nothing at this address. <a href="${searchAddress(name)}">Search the notes</a> instead.</p>
${near.length > 0 && html`<h2 class="vori-label">Similar names</h2>${fileList(near)}`}`,
  };
}
