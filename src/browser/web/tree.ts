// Loads a folder's entries when it is unfolded, and keeps the tree as it is from one page to the next.
import { ROUTES } from "../../common/web-shape.ts";
import { required } from "../dom.ts";

/**
 * The number of unfolded folders to remember. It is small, because the server renders their entries into every page.
 */
const MAX_REMEMBERED = 8;
const MAX_COOKIE_LENGTH = 2000;
const COOKIE = `vori-folders-${location.port}`;
const SCROLL_KEY = "vori-tree-scroll";

const tree = required(document.querySelector<HTMLElement>("[data-region=tree]"));

function rememberOpenFolders(): void {
  const open = [...tree.querySelectorAll<HTMLElement>("[data-folder][open]:not(details:not([open]) *)")];
  const value = encodeURIComponent(JSON.stringify(open.slice(0, MAX_REMEMBERED).map(({ dataset }) => dataset.folder)));
  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API needs HTTPS, which a home network lacks
  document.cookie = `${COOKIE}=${value.length > MAX_COOKIE_LENGTH ? "" : value}; path=/; samesite=lax`;
}

async function loadEntries(folder: HTMLDetailsElement): Promise<void> {
  const placeholder = folder.querySelector(":scope > [data-placeholder]");
  if (!placeholder) return;
  const response = await fetch(`${ROUTES.tree}?${new URLSearchParams({ path: folder.dataset.folder ?? "" })}`);
  const entries = await response.text();
  if (response.ok && placeholder.isConnected) placeholder.outerHTML = entries;
}

export function startTree(): void {
  // Listen in the capture phase, because toggle events do not bubble. If loading fails, the folder keeps its
  // placeholder link.
  tree.addEventListener(
    "toggle",
    ({ target }) => target instanceof HTMLDetailsElement && target.open && loadEntries(target).catch(() => {}),
    { capture: true },
  );
  tree.addEventListener("click", () => setTimeout(rememberOpenFolders));
  addEventListener("pagehide", () => sessionStorage.setItem(SCROLL_KEY, String(tree.scrollTop)));
  tree.scrollTop = Number(sessionStorage.getItem(SCROLL_KEY));
  // Scroll by hand, because `scrollIntoView` would also move the starting point of the Tab key.
  const [current, box] = [tree.querySelector("[aria-current]")?.getBoundingClientRect(), tree.getBoundingClientRect()];
  if (current && (current.top < box.top || current.bottom > box.bottom))
    tree.scrollTop += current.top - box.top - box.height / 2;
}
