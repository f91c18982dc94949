// Events. There is no user, so a listener runs only when the script itself calls `click()` or `dispatchEvent`.
import { cached } from "../../../../common/collections.ts";
import { addMembers } from "../globals.ts";
import { Element } from "./element.ts";

type Listener = (event: Event) => unknown;

export class Event {
  target: Element | null = null;
  currentTarget: Element | null = null;
  bubbles = false;
  cancelBubble = false;
  defaultPrevented = false;

  /**
   * `fields` are copied to the event. They may include `bubbles` and event-specific properties such as `detail` or
   * `key`.
   */
  constructor(
    readonly type: string,
    fields?: object,
  ) {
    Object.assign(this, fields);
  }

  preventDefault(): void {
    this.defaultPrevented = true;
  }

  stopPropagation(): void {
    this.cancelBubble = true;
  }

  stopImmediatePropagation(): void {
    this.stopPropagation();
  }
}

const listeners = new WeakMap<Element, Map<string, Map<Listener, { once?: boolean } | undefined>>>();

const listenersOf = (element: Element, type: string) =>
  cached(
    cached(listeners, element, () => new Map()),
    type,
    () => new Map(),
  );

/**
 * Calls a listener. As in a browser, an error does not reach the code that sent the event. It becomes an unhandled
 * rejection, which fails the script.
 */
function notify(listener: unknown, event: Event): void {
  try {
    if (typeof listener === "function") listener.call(event.currentTarget, event);
    else Object(listener).handleEvent?.(event);
  } catch (error) {
    void Promise.reject(error);
  }
}

function dispatch(target: Element, event: Event): boolean {
  event.target = target;
  for (let at: Element | null = target; at && !event.cancelBubble; at = event.bubbles ? at.parentNode : null) {
    event.currentTarget = at;
    const own = listenersOf(at, event.type);
    for (const [listener, options] of [...own]) {
      if (options?.once) own.delete(listener);
      notify(listener, event);
    }
    notify(Reflect.get(at, `on${event.type}`), event);
  }
  return !event.defaultPrevented;
}

const ignore = (): void => {};

addMembers(Element.prototype, {
  addEventListener(this: Element, type: string, listener: Listener, options?: { once?: boolean }) {
    listenersOf(this, type).set(listener, options);
  },
  removeEventListener(this: Element, type: string, listener: Listener) {
    listenersOf(this, type).delete(listener);
  },
  onClickEvent(this: Element, listener: Listener) {
    listenersOf(this, "click").set(listener, undefined);
  },
  dispatchEvent(this: Element, event: Event) {
    return dispatch(this, event);
  },
  click(this: Element) {
    if (this.hasAttribute("disabled")) return;
    const type = this.localName === "input" ? this.getAttribute("type") : null;
    const isBox = type === "checkbox" || type === "radio";
    if (isBox) this.toggleAttribute("checked", type === "radio" || undefined);
    for (const name of isBox ? ["click", "input", "change"] : ["click"])
      dispatch(this, new Event(name, { bubbles: true }));
  },
});
for (const name of "on off focus blur select normalize scroll scrollBy scrollTo scrollIntoView".split(" "))
  addMembers(Element.prototype, { [name]: ignore });
