// Runs scripts' calls of `URL`, `URLSearchParams`, `btoa` and `atob` on the host. All of them only convert text.

import type { Json } from "../../../common/json.ts";
import { countOf } from "../../../common/text.ts";
import type { WebRequests } from "../sandbox/messages.ts";
import { type Handlers, requireList, requireText } from "../sandbox/requests.ts";
import { URL_PARTS } from "../shared/url-parts.ts";

// The host's parsers cannot be interrupted, so their input is limited. A non-ASCII host name takes quadratic time (about
// a second at this limit in Node), and each pair of a query string takes memory outside the sandbox.
const MAX_URL_CHARACTERS = 32_000;
const MAX_SEARCH_CHARACTERS = 1_000_000;

function requireShortText(value: Json | undefined, subject: string, max: number): string {
  const text = requireText(value);
  if (text.length > max) throw new RangeError(`${subject} is longer than the limit of ${countOf(max, "character")}`);
  return text;
}

const requireUrl = (value: Json | undefined): string => requireShortText(value, "a URL", MAX_URL_CHARACTERS);

export const WEB_HANDLERS: Handlers<WebRequests> = {
  parseUrl(address, base, change) {
    const given = [requireUrl(address), base === null ? undefined : requireUrl(base)] as const;
    if (!URL.canParse(...given)) return null;
    const url = new URL(...given);
    const [name, text] = requireList(change ?? []);
    const part = URL_PARTS.find((each) => each === name);
    if (part) Reflect.set(url, part, requireUrl(text));
    return Object.fromEntries(URL_PARTS.map((each) => [each, url[each]]));
  },
  parseSearch: (text) => [...new URLSearchParams(requireShortText(text, "a query string", MAX_SEARCH_CHARACTERS))],
  formatSearch(pairs) {
    const texts = requireList(pairs)
      .map(requireList)
      .map(([name, value]): [string, string] => [requireText(name), requireText(value)]);
    return new URLSearchParams(texts).toString();
  },
  btoa: (text) => btoa(requireText(text)),
  atob: (text) => atob(requireText(text)),
};
