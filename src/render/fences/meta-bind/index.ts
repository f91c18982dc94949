// The Meta Bind plugin on a page or a terminal: each field shows its value, and each button its label.
import { usageError } from "../../../common/errors.ts";
import { type Json, textOf } from "../../../common/json.ts";
import { excerpt, numberIn } from "../../../common/text.ts";
import type { Fence } from "../../../core/markdown/facts.ts";
import type { QueryContext } from "../../../core/select/query-context.ts";
import type { Note } from "../../../core/vault/note.ts";
import { escapeText, linkTo } from "../../links.ts";
import type { Medium } from "../../medium.ts";
import { asParagraph } from "../../place.ts";
import { markdownOfValue } from "../../properties.ts";
import { coverIn, markdownOfCover } from "../base-cards.ts";
import { movedText } from "../moved-text.ts";
import { firstWordOf } from "../names.ts";
import { BUTTON_BLOCK, buttonBlock, inlineButtons } from "./buttons.ts";
import { type Declaration, declarationOf, groupsIn, splitOutside } from "./syntax.ts";
import { type BoundValue, boundValue, calculated } from "./values.ts";

/** Limits the `{property}` references in one field, since repeating a long property could produce huge output. */
const MAX_TARGETS = 100;

const optionOf = ({ options }: Declaration, wanted: string): string[] | undefined =>
  options.find(({ name }) => name === wanted)?.values;

function isSet(declaration: Declaration, name: string): boolean {
  const values = optionOf(declaration, name);
  return values !== undefined && values[0] !== "false";
}

class Field {
  constructor(
    private readonly context: QueryContext,
    private readonly holder: Note,
    private readonly medium: Medium,
  ) {}

  input(declaration: Declaration): string {
    const { type, options, target } = declaration;
    const setting = (name: string): string | undefined => optionOf(declaration, name)?.[0];
    const bound = boundValue(this.context, target, this.holder);
    const value = bound.value ?? setting("defaultValue") ?? null;
    if (type === "toggle") return textOf(value) === (setting("onValue") ?? "true") ? "☑" : "☐";
    if (type.startsWith("image")) return this.pictures({ ...bound, value });
    // An option may have a name to show in place of its value: `option(1, low)`.
    const names = new Map(
      options.flatMap(({ name, values: [key, shown] }) => (name === "option" ? [[key, shown]] : [])),
    );
    const named = (each: Json): Json => names.get(textOf(each)) ?? each;
    const text = this.text({ ...bound, value: Array.isArray(value) ? value.map(named) : named(value) });
    if (this.medium !== "page") return text || "–";
    if (type !== "progressBar" && type !== "slider") return `<span class="inert-input">${text}</span>`;
    const [least = 0, most = 100, now = least] = [setting("minValue"), setting("maxValue"), value].map((each) =>
      numberIn(textOf(each)),
    );
    return `<progress value="${now - least}" max="${most - least}"></progress> ${text}`;
  }

  async view(content: string, declaration: Declaration): Promise<string> {
    const { context, holder } = this;
    const { type, target } = declaration;
    if (isSet(declaration, "hidden")) return "";
    const pieces = content.split(/\{([^{}]*)\}/);
    if (pieces.length > 2 * MAX_TARGETS + 1) throw usageError(`a field passes the limit of ${MAX_TARGETS} values`);
    const bound = (written = pieces[1] ?? ""): BoundValue => boundValue(context, written, holder);
    if (type === "image") return this.pictures(bound());
    if (type === "link") return this.links(bound());
    if (type === "text" || (pieces.length === 3 && pieces[0] === "" && pieces[2] === "")) {
      const isMarkdown = isSet(declaration, "renderMarkdown");
      const shown = (each: BoundValue): string =>
        isMarkdown ? movedText(context.graph, textOf(each.value), each.note, holder) : this.text(each);
      return pieces
        .map((piece, index) => (index % 2 ? shown(bound(piece)) : isMarkdown ? piece : escapeText(piece)))
        .join("");
    }
    // If vori cannot evaluate the formula, use the result that Meta Bind last saved in the field's target property.
    const result = (await calculated(context, content, holder)) ?? this.text(bound(target));
    if (result === "")
      throw usageError(`vori works out only arithmetic in a Meta Bind field, not "${excerpt(content)}"`);
    return result;
  }

  private text({ value, note }: BoundValue): string {
    return movedText(this.context.graph, markdownOfValue(value), note, this.holder);
  }

  private pictures({ value, note }: BoundValue): string {
    const pictureOf = (each: Json): string =>
      markdownOfCover(coverIn(textOf(each), note, this.context.graph)) || this.text({ value: each, note });
    return [value].flat().map(pictureOf).join(" ");
  }

  private links({ value, note }: BoundValue): string {
    const linkOf = (each: Json): string => {
      const file = this.context.graph.resolver.resolve(textOf(each), note);
      return file && each ? linkTo(file, file.name) : this.text({ value: each, note });
    };
    return [value].flat().map(linkOf).join(", ");
  }
}

export async function runInline(context: QueryContext, text: string, holder: Note, medium: Medium): Promise<string> {
  const groups = groupsIn(text);
  const [first = "", second = ""] = groups;
  if (text.startsWith("BUTTON")) return inlineButtons(context.vault, splitOutside(first, ","), holder, medium);
  const field = new Field(context, holder, medium);
  // Use the last pair of brackets, since the first may name a template: `INPUT[template][toggle:done]`.
  return text.startsWith("VIEW")
    ? field.view(first, declarationOf(second))
    : field.input(declarationOf(groups.at(-1) ?? ""));
}

export async function run(context: QueryContext, fence: Fence, holder: Note, medium: Medium): Promise<string> {
  if (firstWordOf(fence.info) === BUTTON_BLOCK) return buttonBlock(fence, medium);
  const field = fence.content.trim().replace(/\n\s*/g, " ");
  if (!/^(?:INPUT|VIEW|BUTTON)\[/.test(field)) throw usageError("a meta-bind block must hold an INPUT or a VIEW field");
  const shown = await runInline(context, field, holder, medium);
  const title = /[(,] ?title\(([^()]*)\)/.exec(field)?.[1];
  return title ? `**${escapeText(title.trim())}** ${shown}` : asParagraph(shown);
}
