// What `.vori.yaml` may hold, from the definitions of the commands.
import { COMMANDS } from "../src/commands/index.ts";
import { flagName } from "../src/common/spelling.ts";
import { schemaOf } from "../src/questions/json-schema.ts";

/** These decide whether the file is read at all, or that a run never ends. */
const ONLY_TYPED = ["vault", "noConfig", "help", "watch"];

/** By command, the options that the file can set. */
export async function settableOptions() {
  const settable = {};
  for (const [name, load] of Object.entries(COMMANDS)) {
    const { options, argument, takesNoVault } = (await load()).default;
    // An option that stands for the argument changes what the words of a command line mean.
    const isSettable = ([option]) => !ONLY_TYPED.includes(option) && !argument?.unless?.includes(option);
    if (!takesNoVault) settable[name] = Object.fromEntries(Object.entries(options).filter(isSettable));
  }
  return settable;
}

function valueSchemas(option) {
  const { items, description: _, ...whole } = schemaOf(option);
  const lenient = (schema) => (schema.type === "string" && !schema.enum ? { type: ["string", "number"] } : schema);
  if (!items) return [lenient(whole)];
  return [{ type: "array", items: lenient(items) }, option.takesCommas ? { type: "string" } : lenient(items)];
}

export async function configSchema() {
  const top = new Map([["version", { description: "The version of this format", anyOf: [{ const: 1 }] }]]);
  const allow = (key, description, schemas) => {
    const { anyOf } = top.get(key) ?? top.set(key, { description, anyOf: [] }).get(key);
    anyOf.push(...schemas.filter((schema) => !anyOf.some((each) => JSON.stringify(each) === JSON.stringify(schema))));
  };
  const $defs = {};
  const defined = (key, option) => {
    const schema = { description: option.description, anyOf: [...valueSchemas(option), { type: "null" }] };
    let name = key;
    for (let count = 2; $defs[name] && JSON.stringify($defs[name]) !== JSON.stringify(schema); count++)
      name = `${key}-${count}`;
    $defs[name] = schema;
    return { $ref: `#/$defs/${name}` };
  };
  for (const [command, options] of Object.entries(await settableOptions())) {
    const properties = {};
    for (const [name, option] of Object.entries(options)) {
      properties[flagName(name)] = defined(flagName(name), option);
      allow(flagName(name), option.description, [properties[flagName(name)]]);
    }
    allow(command, `Defaults for vori ${command}`, [
      { type: ["object", "null"], additionalProperties: false, properties },
    ]);
  }
  const lines = (entries) =>
    entries.map(([key, value]) => `    ${JSON.stringify(key)}: ${JSON.stringify(value)}`).join(",\n");
  return `{
  "$schema": "https://json-schema.org/draft/2020-12/schema",
  "title": ".vori.yaml",
  "type": ["object", "null"],
  "additionalProperties": false,
  "properties": {\n${lines([...top])}\n  },
  "$defs": {\n${lines(Object.entries($defs))}\n  }
}
`;
}
