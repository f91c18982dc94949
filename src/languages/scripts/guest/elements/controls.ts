// The `value` and related properties of form controls. They are stored in attributes, so the output shows what the
// script set.
import { addAccessors, addMembers } from "../globals.ts";
import { Element } from "./element.ts";

const optionsOf = ({ children }: Element): Element[] =>
  children.flatMap((child) => (child.localName === "option" ? child : optionsOf(child)));

/** The last option marked as selected, or else the first one that is enabled. */
function selectedOf(select: Element): Element | undefined {
  const options = optionsOf(select);
  return (
    options.findLast((each) => each.hasAttribute("selected")) ?? options.find((each) => !each.hasAttribute("disabled"))
  );
}

function choose(select: Element, isChosen: (option: Element, index: number) => boolean): void {
  const options = optionsOf(select);
  const chosen = options.find(isChosen);
  for (const option of options) option.toggleAttribute("selected", option === chosen);
}

function readValue(control: Element): string {
  if (control.localName === "textarea") return control.textContent;
  const holder = control.localName === "select" ? selectedOf(control) : control;
  return holder?.getAttribute("value") ?? (holder?.localName === "option" ? holder.textContent.trim() : "");
}

function writeValue(control: Element, value: unknown): void {
  const text = String(value ?? "");
  if (control.localName === "textarea") control.setText(text);
  else if (control.localName === "select") choose(control, (option) => readValue(option) === text);
  else control.setAttribute("value", text);
}

addAccessors(Element.prototype, {
  value: [readValue, writeValue],
  text: [(option) => option.textContent, (option, text) => option.setText(text)],
  options: [optionsOf],
  selectedOptions: [(select) => [selectedOf(select) ?? []].flat()],
  selectedIndex: [
    (select) => optionsOf(select).indexOf(selectedOf(select) ?? select),
    (select, wanted) => choose(select, (_, index) => index === Number(wanted)),
  ],
});

addMembers(Element.prototype, {
  add(this: Element, option: Element) {
    this.append(option);
  },
});

/** The `Option` constructor. */
export function Option(text: unknown = "", value?: unknown, _isDefault?: boolean, isSelected?: boolean): Element {
  const option = new Element("option");
  option.setText(text);
  option.setAttrs({ value, selected: isSelected ? "" : null });
  return option;
}
