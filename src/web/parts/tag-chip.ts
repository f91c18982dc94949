import { html } from "hono/html";
import type { TagCount } from "../../common/overview-shape.ts";
import { tagAddress } from "../addresses.ts";
import type { Html } from "./markup.ts";

export const tagChip = ({ tag, count }: TagCount): Html =>
  html`<a class="vori-chip" href="${tagAddress(tag)}">#${tag} <span>${count.toLocaleString("en")}</span></a> `;
