import type { Group, Note } from "./model.ts";

const MAX_LISTED = 200;

/** Text from notes goes in only as text nodes. */
function element(tag: string, text: string): HTMLElement {
  const created = document.createElement(tag);
  created.textContent = text;
  return created;
}

function button(text: string, hint: string, color: string, onClick: () => void): HTMLElement {
  const created = element("button", text);
  created.title = hint;
  created.style.setProperty("--dot", color);
  created.addEventListener("click", onClick);
  return created;
}

/** The list beside the graph: the folders, the results of a search, or a note's neighbours. */
export class Panel {
  constructor(
    private readonly container: Element,
    private readonly onPick: (note: Note) => void,
  ) {}

  showFolders(groups: Group[], onPick: (group: Group) => void): void {
    const buttons = groups.map((group) =>
      button(`${group.name.split("/").at(-1) || "/"} (${group.notes.length})`, group.name, group.color, () =>
        onPick(group),
      ),
    );
    this.container.replaceChildren(element("h3", "Folders"), ...buttons);
  }

  showNotes(title: string, notes: Note[]): void {
    this.container.replaceChildren(...this.list(title, notes));
  }

  showNote({ title, path, incoming, outgoing }: Note): void {
    this.container.replaceChildren(
      element("h2", title),
      element("p", path),
      ...this.list("Links out", outgoing),
      ...this.list("Links in", incoming),
    );
  }

  private list(title: string, notes: Note[]): HTMLElement[] {
    const buttons = notes
      .slice(0, MAX_LISTED)
      .map((note) => button(note.title, note.path, note.group.color, () => this.onPick(note)));
    const more = notes.length > MAX_LISTED ? [element("p", `and ${notes.length - MAX_LISTED} more`)] : [];
    return [element("h3", `${title} (${notes.length})`), ...buttons, ...more];
  }
}
