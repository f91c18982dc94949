// The finder, which suggests notes as the user types. It is a combobox in a dialog, and the server renders its options.
import { ROUTES } from "../../common/web-shape.ts";
import { required } from "../dom.ts";

const dialog = required(document.querySelector<HTMLDialogElement>("[data-finder]"));
const input = required(dialog.querySelector("input"));
const listbox = required(dialog.querySelector("[role=listbox]"));

/** The input text that the current options were fetched for. */
let suggestedFor: string | undefined;
let pending: Promise<void> | undefined;

const options = (): HTMLAnchorElement[] => [...listbox.querySelectorAll("a")];
const activeIndex = (): number => options().findIndex(({ ariaSelected }) => ariaSelected === "true");

function activate(index: number): void {
  const all = options();
  const active = all.at(index % all.length);
  for (const option of all) option.ariaSelected = String(option === active);
  input.ariaExpanded = String(active !== undefined);
  if (active) input.setAttribute("aria-activedescendant", active.id);
  else input.removeAttribute("aria-activedescendant");
  active?.scrollIntoView({ block: "nearest" });
}

async function fetchOptions(q: string): Promise<string> {
  const response = await fetch(`${ROUTES.suggestions}?${new URLSearchParams({ q })}`);
  return response.ok ? response.text() : "";
}

async function catchUp(): Promise<void> {
  while (suggestedFor !== input.value) {
    const text = input.value;
    listbox.innerHTML = await fetchOptions(text).catch(() => "");
    suggestedFor = text;
    activate(0);
  }
}

/**
 * Fetches options until they match the input text. Only one request runs at a time, so fast typing cannot flood the
 * server.
 */
function suggest(): Promise<void> {
  pending ??= catchUp().finally(() => {
    pending = undefined;
  });
  return pending;
}

function open(event: Event): void {
  event.preventDefault();
  if (!dialog.open) dialog.showModal();
  input.select();
  suggestedFor = undefined;
  void suggest();
}

function isShortcut({ key, ctrlKey, metaKey, altKey, target }: KeyboardEvent): boolean {
  if (ctrlKey || metaKey) return key.toLowerCase() === "k" && !altKey;
  return key === "/" && !(target instanceof Element && target.closest("input, select, textarea"));
}

export function startFinder(): void {
  addEventListener("keydown", (event) => isShortcut(event) && open(event));
  for (const opener of document.querySelectorAll("[data-opens-finder]")) opener.addEventListener("click", open);
  input.addEventListener("input", suggest);
  input.addEventListener("keydown", (event) => {
    if (event.isComposing || (event.key !== "ArrowDown" && event.key !== "ArrowUp")) return;
    event.preventDefault();
    activate(activeIndex() + (event.key === "ArrowDown" ? 1 : -1));
  });
  dialog.addEventListener("submit", async (event) => {
    event.preventDefault();
    await suggest();
    const option = options()[activeIndex()];
    if (option) option.click();
    else input.form?.submit();
  });
  listbox.addEventListener("pointermove", ({ target }) => {
    const option = target instanceof Element && target.closest("a");
    if (option) activate(options().indexOf(option));
  });
  // A click on the backdrop has the dialog itself as its target.
  dialog.addEventListener("click", ({ target }) => target === dialog && dialog.close());
  addEventListener("pagehide", () => dialog.close());
}
