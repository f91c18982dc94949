// The `dv` object of a script. It adds the output methods, such as `dv.table`, to the data methods in `data.ts`.
import type { BlockType } from "../../sandbox/dataview-messages.ts";
import { Element, type ElementOptions } from "../elements/element.ts";
import { ShownBlock } from "../elements/node.ts";
import { listElement, tableElement } from "../elements/placeholders.ts";
import { ValueSpan } from "../elements/value-span.ts";
import { unsupported } from "../out-of-scope.ts";
import { DataApi, type QueryOptions } from "./data.ts";
import { ask } from "./host.ts";
import { dataviewIndex } from "./page-index.ts";
import { runScript, runView, trackAsync } from "./scripts.ts";
import { serialize, serializeForOutput } from "./values.ts";

type ShowOptions = ElementOptions & { container?: Element };
type Items = Iterable<unknown> | null | undefined;

const ignore = (): void => {};

const listed = (items: Items): unknown[] => Array.from(items ?? []);

export class Api extends DataApi {
  /** A stub of Obsidian's `Component`. In vori, nothing is ever unloaded and Obsidian's events never occur. */
  readonly component = {
    register: ignore,
    registerEvent: ignore,
    registerInterval: (id: number) => id,
    registerDomEvent(target: { addEventListener(...args: unknown[]): void }, ...args: unknown[]): void {
      target.addEventListener(...args);
    },
    addChild: ignore,
    load: ignore,
  };

  /**
   * `container` is writable, because scripts set `dv.container` to redirect later output into an element of their own.
   */
  constructor(
    currentFilePath: string | null,
    public container: Element,
    readonly app: object,
  ) {
    super(currentFilePath);
  }

  /** Dataview's API for other plugins, which has the same methods as `dv`. */
  get api(): Api {
    return this;
  }

  get index(): object {
    return dataviewIndex(this);
  }

  el(tag: string, value: unknown, { container, ...options }: ShowOptions = {}): Element {
    const block = ask("show", "value", serializeForOutput(value), null);
    const element = (container ?? this.container).createEl(tag, options);
    element.append(value instanceof Element ? value : new ValueSpan(block, value));
    return element;
  }

  header(level: number | string, value: unknown, options?: ShowOptions): Element {
    if (!/^[1-6]$/.test(String(level))) throw new RangeError(`dv.header takes a level from 1 to 6, not ${level}`);
    return this.el(`h${level}`, value, options);
  }

  paragraph(value: unknown, options?: ShowOptions): Element {
    return this.el("p", value, options);
  }

  span(value: unknown, options?: ShowOptions): Element {
    return this.el("span", value, options);
  }

  list(items: Items, container = this.container): void {
    const all = listed(items);
    container.append(listElement(ask("show", "list", serializeForOutput(all), null), all.length));
  }

  table(headers: Items, rows: Items, container = this.container): void {
    const [names, all] = [listed(headers), listed(rows)];
    container.append(
      tableElement(ask("show", "table", serializeForOutput(all), serializeForOutput(names)), names.length, all.length),
    );
  }

  taskList(tasks: Items, groupsByFile = true, container = this.container): void {
    const all = listed(tasks);
    container.append(
      listElement(ask("show", groupsByFile ? "tasksByFile" : "tasks", serialize(all), null), all.length),
    );
  }

  markdownTable(headers: Items, rows: Items, options?: QueryOptions): string {
    return markdown("table", rows, headers, options);
  }

  markdownList(items: Items, options?: QueryOptions): string {
    return markdown("list", items, null, options);
  }

  markdownTaskList(tasks: Items, options?: QueryOptions): string {
    return markdown("tasks", tasks, null, options);
  }

  execute(query: string, container = this.container): Promise<unknown> {
    return trackAsync(() => container.append(new ShownBlock(ask("showQuery", String(query), this.currentFilePath))));
  }

  executeJs(source: string, container = this.container): Promise<unknown> {
    return trackAsync(() => runScript(String(source), new Api(this.currentFilePath, container, this.app)));
  }

  view(name: string, input?: unknown): Promise<unknown> {
    return trackAsync(async () => {
      const result = await runView(ask("view", String(name), this.currentFilePath), this, input);
      if (result) this.span(result);
    });
  }
}

const markdown = (type: BlockType, items: Items, headers: Items, options: QueryOptions | undefined): string =>
  ask("markdown", type, serialize(listed(items)), serialize(listed(headers)), options?.allowHtml ?? null);

for (const name of ["evaluationContext", "renderValue", "version", "widget"])
  Object.defineProperty(Api.prototype, name, { get: unsupported(`uses a part of Dataview (dv.${name})`) });
