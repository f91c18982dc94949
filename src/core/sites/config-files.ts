import { join } from "node:path";
import { causeOf } from "../../common/errors.ts";
import { isObject } from "../../common/json.ts";
import { yaml } from "../markdown/frontmatter/yaml-reader.ts";

/** What a site may look at. A location is an absolute path. */
export interface Disk {
  /** The folder that was opened. */
  readonly root: string;
  kindOf(location: string): "file" | "folder" | "nothing";
  namesIn(location: string): string[];
  /** Empty if there is no such file. */
  text(location: string): string;
  reportUnreadable(location: string, cause: string): void;
}

/** A value of a configuration, of whatever shape it turns out to be. */
export class Setting {
  constructor(private readonly value: unknown) {}

  /** Keys match in any letter case, as Hugo's do. */
  at(key: string): Setting {
    return this.entries.find(([each]) => each.toLowerCase() === key.toLowerCase())?.[1] ?? new Setting(undefined);
  }

  get exists(): boolean {
    return this.value !== undefined;
  }

  get text(): string | undefined {
    return typeof this.value === "string" ? this.value : undefined;
  }

  get isOn(): boolean {
    return this.value === true;
  }

  get isOff(): boolean {
    return this.value === false;
  }

  get items(): Setting[] {
    return (Array.isArray(this.value) ? this.value : this.exists ? [this.value] : []).map((item) => new Setting(item));
  }

  get texts(): string[] {
    return this.items.flatMap(({ text }) => text ?? []);
  }

  /** Also of a list such as `[search, { blog: … }]`, in which a name may stand with or without its options. */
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

/** The files that configure a site, by their paths from its top. */
export class ConfigFiles {
  /** Why a file could not be used, by its location. */
  readonly problems = new Map<string, string>();

  constructor(
    private readonly top: string,
    private readonly disk: Disk,
  ) {}

  /** Those that exist, one after the other. */
  text(...names: string[]): string {
    return names.map((name) => this.disk.text(join(this.top, name))).join("\n");
  }

  exists(name: string): boolean {
    return this.disk.kindOf(join(this.top, name)) !== "nothing";
  }

  namesIn(folder: string): string[] {
    return this.disk.namesIn(join(this.top, folder));
  }

  /** The first that exists, as YAML, JSON or TOML. */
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
