// A configuration that is a script is never run. Only what it spells out as `key: "text"` is known.

export interface ScriptObject {
  /** The key whose value it is, if any. */
  key: string | undefined;
  /** What stands between its braces, without the objects within it. */
  text: string;
}

/** Every pair of braces, in the order in which they open. */
export function objectsIn(script: string): ScriptObject[] {
  const objects: ScriptObject[] = [];
  const open: ScriptObject[] = [];
  let before = "";
  for (const piece of script.replace(/^[ \t]*\/\/.*/gm, "").split(/([{}])/)) {
    const inner = open.at(-1);
    if (piece === "{") {
      const object = { key: /(\w+)["']?\s*:\s*$/.exec(before.slice(-100))?.[1], text: "" };
      objects.push(object);
      open.push(object);
    } else if (piece === "}") open.pop();
    else if (inner) inner.text += piece;
    before = piece;
  }
  return objects;
}

export function textsIn(script: string, key: string): string[] {
  const pattern = new RegExp(`\\b${key}["']?\\s*:\\s*["'\`]([^"'\`$\\n]*)["'\`]`, "g");
  return Array.from(script.matchAll(pattern), ([, text = ""]) => text);
}
