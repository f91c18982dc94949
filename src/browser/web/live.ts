// Keeps the page up to date. It polls for the vault's version, because a stream for each tab would use up the six
// connections that a browser allows to one server. A hidden tab asks nothing.
import { ROUTES } from "../../common/web-shape.ts";
import { required } from "../dom.ts";
import { patchPage } from "./patch.ts";
import { saveReaderState } from "./reader-state.ts";

const POLL_MS = 550;
const POLL_TIMEOUT_MS = 10_000;

const GONE = "vori is not answering. This page will update when it is back.";
const SIGNED_OUT = "vori has a new token. Open the address that it printed.";

const status = required(document.querySelector("[data-status]"));
const scriptOf = (page: Document): string | null | undefined => page.querySelector("script[src]")?.getAttribute("src");

async function update(enhance: () => void): Promise<void> {
  const response = await fetch(location.href, { cache: "no-store" });
  const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
  const { version } = fresh.documentElement.dataset;
  if (version === undefined) throw new Error("The answer is no page of vori's.");
  // A different script URL means that vori was upgraded. Reload, since this script may not understand the new markup.
  if (scriptOf(fresh) !== scriptOf(document)) return location.reload();
  // `DOMParser` runs with scripts disabled, so the content of `<noscript>` would become visible.
  for (const fallback of fresh.querySelectorAll("noscript")) fallback.remove();
  const restore = saveReaderState();
  patchPage(fresh);
  enhance();
  restore();
  document.documentElement.dataset.version = version;
}

/** Updates the page if the vault has changed. Resolves to the status message to show, which is empty if all is well. */
async function check(enhance: () => void): Promise<string> {
  const response = await fetch(ROUTES.version, { cache: "no-store", signal: AbortSignal.timeout(POLL_TIMEOUT_MS) });
  const version = await response.text();
  if (!response.ok) return response.status === 401 ? SIGNED_OUT : GONE;
  if (version !== document.documentElement.dataset.version) await update(enhance);
  return "";
}

/** Polls for changes. After each update it calls `enhance`, which adds sorting and drawings to the new blocks. */
export function followChanges(enhance: () => void): void {
  let timer: number | undefined;
  let isChecking = false;
  async function poll(): Promise<void> {
    clearTimeout(timer);
    if (document.hidden || isChecking) return;
    isChecking = true;
    const message = await check(enhance).catch(() => GONE);
    isChecking = false;
    if (status.textContent !== message) status.textContent = message;
    timer = window.setTimeout(poll, POLL_MS);
  }
  document.addEventListener("visibilitychange", poll);
  timer = window.setTimeout(poll, POLL_MS);
}
