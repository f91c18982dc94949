import type { Check } from "../fault.ts";
import { check as anchors } from "./broken-anchor.ts";
import { check as links } from "./broken-link.ts";

/** What the rules about links did not find, and cannot prove to be broken. */
export const check: Check = async (run) =>
  [...(await links(run)), ...(await anchors(run))].flatMap(({ doubt, ...fault }) =>
    doubt ? { ...fault, message: `${fault.message} (${doubt})` } : [],
  );
