// Extracts settings from JavaScript configuration files without running them. Only `key: "text"` literals are read.

export interface ScriptObject {
  /** The key that this object is the value of, if any. */
  key: string | undefined;
  /** The source text between the object's braces, excluding nested objects. */
  text: string;
}

/** Returns an object for every pair of braces in the script, in order of their opening brace. */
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
