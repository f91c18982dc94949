import { join } from "node:path";
import { causeOf } from "../../common/errors.ts";
import { isObject } from "../../common/json.ts";
import { yaml } from "../markdown/frontmatter/yaml-reader.ts";

/** The file system access that the site code needs. A `location` is an absolute path. */
export interface Disk {
  /** The folder that was opened. */
  readonly root: string;
  kindOf(location: string): "file" | "folder" | "nothing";
  namesIn(location: string): string[];
  /** Returns the file's text, or "" if it does not exist. */
  text(location: string): string;
  reportUnreadable(location: string, cause: string): void;
}

/** Wraps a configuration value of unknown type with accessors that never throw. */
export class Setting {
  constructor(readonly value: unknown) {}

  /** Returns the nested setting for a key. Keys are case-insensitive, as in Hugo. */
  at(key: string): Setting {
    return this.entries.find(([each]) => each.toLowerCase() === key.toLowerCase())?.[1] ?? new Setting(undefined);
  }

  get exists(): boolean {
    return this.value !== undefined;
  }

  get text(): string | undefined {
    return typeof this.value === "string" ? this.value : undefined;
  }

  get items(): Setting[] {
    return (Array.isArray(this.value) ? this.value : this.exists ? [this.value] : []).map((item) => new Setting(item));
  }

  get texts(): string[] {
    return this.items.flatMap(({ text }) => text ?? []);
  }

  /** The entries of a map, or of a list of names with or without options, such as `[search, { blog: … }]`. */
  get entries(): [string, Setting][] {
    if (isObject(this.value)) return Object.entries(this.value).map(([key, value]) => [key, new Setting(value)]);
    if (!Array.isArray(this.value)) return [];
    return this.items.flatMap((item) => (item.text === undefined ? item.entries : [[item.text, new Setting(null)]]));
  }
}

function parse(name: string, text: string): unknown {
  if (!name.endsWith(".toml")) return yaml().parse(text, { logLevel: "error", uniqueKeys: false, merge: true });
  const toml: typeof import("smol-toml") = require("smol-toml");
  return toml.parse(text);
}

/** Reads a site's configuration files, by paths relative to the site root. */
export class ConfigFiles {
  /** Maps the absolute path of each file that failed to parse to an error message. */
  readonly problems = new Map<string, string>();

  constructor(
    private readonly top: string,
    private readonly disk: Disk,
  ) {}

  /** Returns a file's text, or "" if it is missing. */
  text(name: string): string {
    return this.disk.text(join(this.top, name));
  }

  exists(name: string): boolean {
    return this.disk.kindOf(join(this.top, name)) !== "nothing";
  }

  namesIn(folder: string): string[] {
    return this.disk.namesIn(join(this.top, folder));
  }

  /** Parses the first of the named files that exists, as YAML, JSON or TOML. */
  data(...names: string[]): Setting {
    const name = names.find((each) => this.disk.kindOf(join(this.top, each)) === "file");
    try {
      return new Setting(name === undefined ? undefined : parse(name, this.text(name)));
    } catch (error) {
      const cause = causeOf(error).replace(/:$/, "");
      this.problems.set(join(this.top, name ?? ""), `its settings are not used: ${cause}`);
      return new Setting(undefined);
    }
  }
}
