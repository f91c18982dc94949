// Runs scripts' calls of `URL`, `URLSearchParams`, `btoa` and `atob` on the host. All of them only convert text.

import type { WebRequests } from "../sandbox/messages.ts";
import { type Handlers, requireList, requireText } from "../sandbox/requests.ts";
import { URL_PARTS } from "../shared/url-parts.ts";

export const WEB_HANDLERS: Handlers<WebRequests> = {
  parseUrl(address, base, change) {
    const given = [requireText(address), base === null ? undefined : requireText(base)] as const;
    if (!URL.canParse(...given)) return null;
    const url = new URL(...given);
    const [name, text] = requireList(change ?? []);
    const part = URL_PARTS.find((each) => each === name);
    if (part) Reflect.set(url, part, requireText(text));
    return Object.fromEntries(URL_PARTS.map((each) => [each, url[each]]));
  },
  parseSearch: (text) => [...new URLSearchParams(requireText(text))],
  formatSearch(pairs) {
    const texts = requireList(pairs)
      .map(requireList)
      .map(([name, value]): [string, string] => [requireText(name), requireText(value)]);
    return new URLSearchParams(texts).toString();
  },
  btoa: (text) => btoa(requireText(text)),
  atob: (text) => atob(requireText(text)),
};
