// Shows Meta Bind's buttons as their labels. They do nothing.
import { memoizeWeak } from "../../../common/collections.ts";
import { isObject, type JsonObject, textOf } from "../../../common/json.ts";
import type { Fence } from "../../../core/markdown/facts.ts";
import { parseFrontmatter } from "../../../core/markdown/frontmatter/parse.ts";
import { documentOf, scanReview } from "../../../core/markdown/scan.ts";
import type { Note } from "../../../core/vault/note.ts";
import type { Vault } from "../../../core/vault/vault.ts";
import { oneLine } from "../../../output/safe-text.ts";
import { escapeText } from "../../links.ts";
import type { Medium } from "../../medium.ts";
import { firstWordOf, META_BIND } from "../names.ts";

const settingsOf = memoizeWeak(
  ({ content, line }: Fence): JsonObject =>
    parseFrontmatter({ text: `${content}\n`, line: line + 1, isToml: false }).properties,
);

function buttonOf(label: string, medium: Medium): string {
  const text = escapeText(oneLine(label));
  return medium === "page" ? `<span class="inert-button">${text}</span>` : `\\[${text}\\]`;
}

/** Returns a button's label. Pages have no icons, so an icon-only button shows its tooltip, icon name or id. */
const labelOf = ({ label, tooltip, icon, id }: Record<string, unknown>): string | undefined =>
  [label, tooltip, icon, id].map((each) => (typeof each === "object" ? "" : `${each ?? ""}`)).find(Boolean);

export function buttonBlock(fence: Fence, medium: Medium): string {
  const settings = settingsOf(fence);
  return textOf(settings.hidden) === "true" ? "" : buttonOf(labelOf(settings) ?? "Button", medium);
}

export const BUTTON_BLOCK = "meta-bind-button";
const MAX_BLOCK_DEPTH = 5;

/** Returns the button blocks, also those within other blocks such as tabs and columns. */
const buttonBlocksIn = (fences: Fence[], depth = 0): Fence[] =>
  fences.flatMap((fence) => {
    if (firstWordOf(fence.info) === BUTTON_BLOCK) return fence;
    const mayHoldOne = depth < MAX_BLOCK_DEPTH && fence.content.includes(BUTTON_BLOCK);
    return mayHoldOne ? buttonBlocksIn(scanReview(documentOf(fence.content)).fences, depth + 1) : [];
  });

/**
 * Maps button ids to labels for a note. The note's own button blocks override the templates in Meta Bind's settings.
 */
const buttonsIn = memoizeWeak((vault: Vault) =>
  memoizeWeak((note: Note): Map<string, string | undefined> => {
    const { buttonTemplates } = vault.settings(`.obsidian/plugins/${META_BIND}/data.json`);
    const templates: unknown[] = Array.isArray(buttonTemplates) ? buttonTemplates : [];
    const own = buttonBlocksIn(note.review.fences).map(settingsOf);
    return new Map(
      [...templates, ...own].flatMap((each) =>
        isObject(each) ? [[typeof each.id === "object" ? "" : `${each.id}`, labelOf(each)]] : [],
      ),
    );
  }),
);

/** Renders the buttons with these ids. An undefined button, such as one whose block is commented out, shows its id. */
export const inlineButtons = (vault: Vault, ids: string[], holder: Note, medium: Medium): string =>
  ids.map((id) => buttonOf(buttonsIn(vault)(holder).get(id) ?? id, medium)).join(" ");
