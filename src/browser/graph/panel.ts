import type { Group, Note } from "./model.ts";

const MAX_LISTED = 200;

/** Creates an element. Text from notes is set only through `textContent`, so it cannot become markup. */
function element(tag: string, text: string): HTMLElement {
  const created = document.createElement(tag);
  created.textContent = text;
  return created;
}

function button(text: string, hint: string, color: string, onClick: () => void): HTMLElement {
  const created = element("button", "");
  created.append(element("span", text));
  created.title = hint;
  created.style.setProperty("--dot", color);
  created.addEventListener("click", onClick);
  return created;
}

function withCount(created: HTMLElement, count: number): HTMLElement {
  created.dataset.count = count.toLocaleString("en");
  return created;
}

/** The list beside the graph: the communities, the results of a search, or a note's neighbours. */
export class Panel {
  constructor(
    private readonly container: Element,
    private readonly onPick: (note: Note) => void,
    private readonly addressOf: (note: Note) => string | undefined,
  ) {}

  showGroups(groups: Group[], onPick: (group: Group) => void): void {
    const buttons = groups.map((group) =>
      withCount(
        button(group.name, group.name, group.color, () => onPick(group)),
        group.notes.length,
      ),
    );
    this.container.replaceChildren(element("h3", "Communities"), ...buttons);
  }

  showNotes(title: string, notes: Note[]): void {
    this.container.replaceChildren(...this.list(title, notes));
  }

  showNote(note: Note): void {
    const { title, path, exists, incoming, outgoing } = note;
    const href = this.addressOf(note);
    const heading = element("h2", href ? "" : title);
    if (href) heading.append(Object.assign(element("a", title), { href }));
    this.container.replaceChildren(
      heading,
      element("p", exists ? path : "Not yet written"),
      ...this.list("Links out", outgoing),
      ...this.list("Links in", incoming),
    );
  }

  private list(title: string, notes: Note[]): HTMLElement[] {
    const buttons = notes
      .slice(0, MAX_LISTED)
      .map((note) => button(note.title, note.path, note.color, () => this.onPick(note)));
    const more = notes.length > MAX_LISTED ? [element("p", `and ${notes.length - MAX_LISTED} more`)] : [];
    return [element("h3", `${title} (${notes.length})`), ...buttons, ...more];
  }
}
