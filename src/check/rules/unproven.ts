import type { Check } from "../violation.ts";
import { check as anchors } from "./broken-anchor.ts";
import { check as links } from "./broken-link.ts";

/** Reports the unresolved links and anchors that other rules skip because a site build might make them valid. */
export const check: Check = async (run) =>
  [...(await links(run)), ...(await anchors(run))].flatMap(({ unprovenReason, ...violation }) =>
    unprovenReason ? { ...violation, message: `${violation.message} (${unprovenReason})` } : [],
  );
