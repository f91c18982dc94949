// Derives the JSON Schema of `.vori.yaml` from the definitions of the commands.
import { COMMANDS } from "../src/commands/index.ts";
import { flagName } from "../src/common/option-names.ts";
import { escapeRegExp } from "../src/common/text.ts";
import { schemaOf } from "../src/questions/json-schema.ts";

/**
 * Options that `.vori.yaml` cannot set: they decide whether the file is read, make a run endless, or reach outside the
 * vault.
 */
const COMMAND_LINE_ONLY = ["vault", "noConfig", "help", "watch", "followSymlinks", "host", "noToken", "webImages"];

/** Returns the options that `.vori.yaml` can set, keyed by command. */
export async function settableOptions() {
  const settable = {};
  for (const [name, load] of Object.entries(COMMANDS)) {
    const { options, argument, takesNoVault } = (await load()).default;
    // An option that replaces the positional argument would change how the command line is parsed, so it cannot be set.
    const isSettable = ([option]) => !COMMAND_LINE_ONLY.includes(option) && !argument?.unless?.includes(option);
    if (!takesNoVault) settable[name] = Object.fromEntries(Object.entries(options).filter(isSettable));
  }
  return settable;
}

/**
 * Widens a schema to what vori accepts: any scalar as text, quoted digits as a number, and `a, b` as two items of some
 * lists.
 */
function scalarSchemas(schema, { takesCommas }) {
  if (schema.type === "integer")
    return [schema, { type: "string", pattern: schema.minimum > 0 ? "^0*[1-9][0-9]*$" : "^[0-9]+$" }];
  if (schema.type !== "string") return [schema];
  if (!schema.enum) return [{ type: ["string", "number", "boolean"] }];
  const choice = `(${schema.enum.map(escapeRegExp).join("|")})`;
  return takesCommas ? [schema, { type: "string", pattern: `^\\s*${choice}(\\s*,\\s*${choice})*\\s*$` }] : [schema];
}

function valueSchemas(option) {
  const { items, description: _, ...whole } = schemaOf(option);
  const scalars = scalarSchemas(items ?? whole, option);
  return items ? [{ type: "array", items: { anyOf: scalars } }, ...scalars] : scalars;
}

export async function configSchema() {
  const top = new Map([["version", { description: "The version of this format", anyOf: [{ enum: [1, "1"] }] }]]);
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
