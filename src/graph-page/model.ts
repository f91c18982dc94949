export interface Note {
  path: string;
  title: string;
  group: Group;
  incoming: Note[];
  outgoing: Note[];
  radius: number;
  x: number;
  y: number;
}

export interface Edge {
  source: Note;
  target: Note;
}

/** The notes of one colour. */
export interface Group {
  name: string;
  color: string;
  notes: Note[];
}

export interface Model {
  /** The most linked first. */
  notes: Note[];
  links: Edge[];
  groups: Group[];
}

/** As `output/html.ts` writes it: paths with titles, and links as pairs of indexes. */
export interface PageData {
  notes: [string, string][];
  links: [number, number][];
}

/** These can be told apart on white and on black. */
const COLORS = [
  "#4e8fdc",
  "#f08a24",
  "#3fae6a",
  "#e0557a",
  "#9a72e0",
  "#1fb3b8",
  "#c9a700",
  "#b0714b",
  "#d976cf",
  "#86ad2c",
];
const OTHER_COLOR = "#8b919b";

const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf("/")));
const degreeOf = ({ incoming, outgoing }: Note): number => incoming.length + outgoing.length;

/** The largest folders get a colour each. Any other takes that of a folder above it, or grey. */
function folderGroups(paths: string[]): Map<string, Group> {
  const sizes = new Map<string, number>();
  for (const folder of paths.map(folderOf)) sizes.set(folder, (sizes.get(folder) ?? 0) + 1);
  const largest = [...sizes].sort(([, a], [, b]) => b - a).slice(0, COLORS.length);
  return new Map(
    largest.map(([folder], index) => [folder, { name: folder || "/", color: COLORS[index] ?? OTHER_COLOR, notes: [] }]),
  );
}

export function buildModel(data: PageData): Model {
  const groups = folderGroups(data.notes.map(([path]) => path));
  const other: Group = { name: "Other folders", color: OTHER_COLOR, notes: [] };
  const notes = data.notes.map(([path, title]): Note => {
    let folder = folderOf(path);
    while (!groups.has(folder) && folder.includes("/")) folder = folderOf(folder);
    // d3 places the notes whose position is NaN.
    const note = {
      path,
      title,
      group: groups.get(folder) ?? other,
      incoming: [],
      outgoing: [],
      radius: 0,
      x: Number.NaN,
      y: Number.NaN,
    };
    note.group.notes.push(note);
    return note;
  });
  const links = data.links.flatMap(([from, to]) => {
    const [source, target] = [notes[from], notes[to]];
    if (!source || !target) return [];
    source.outgoing.push(target);
    target.incoming.push(source);
    return [{ source, target }];
  });
  for (const note of notes) note.radius = 3 + Math.min(22, Math.sqrt(degreeOf(note)) * 0.7);
  return {
    notes: notes.sort((a, b) => degreeOf(b) - degreeOf(a)),
    links,
    groups: [...groups.values(), other].filter((group) => group.notes.length > 0),
  };
}
