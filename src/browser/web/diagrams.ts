// Draws `mermaid` blocks. Their text may come from a stranger, so Mermaid runs in its strict mode.
import type { Mermaid } from "mermaid";
import { loadLibrary } from "./libraries.ts";
import { darkScheme } from "./theme.ts";

declare const mermaid: Mermaid;

/** The code of each block that has been drawn, kept for drawing it again in the other theme. */
const sources = new WeakMap<Element, Element>();
let count = 0;

async function draw(block: Element, code: Element): Promise<void> {
  try {
    const { svg } = await mermaid.render(`vori-diagram-${++count}`, code.textContent);
    block.innerHTML = svg;
    block.setAttribute("data-diagram", "");
  } catch (error) {
    const message = document.createElement("span");
    message.className = "failure";
    message.textContent = error instanceof Error ? error.message : "This diagram cannot be drawn.";
    block.replaceChildren(code, message);
  }
}

export async function drawDiagrams(): Promise<void> {
  const codes = [...document.querySelectorAll(".note-body pre > code.language-mermaid")];
  if (codes.length === 0 || !(await loadLibrary("mermaid"))) return;
  mermaid.initialize({
    startOnLoad: false,
    securityLevel: "strict",
    suppressErrorRendering: true,
    theme: darkScheme.matches ? "dark" : "default",
    fontFamily: "system-ui, sans-serif",
  });
  for (const code of codes) {
    const block = code.parentElement;
    if (!block || sources.has(block)) continue;
    sources.set(block, code);
    await draw(block, code);
  }
}

darkScheme.addEventListener("change", () => {
  for (const block of document.querySelectorAll("[data-diagram]")) {
    block.replaceChildren(sources.get(block) ?? "");
    sources.delete(block);
  }
  void drawDiagrams();
});
