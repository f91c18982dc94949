import type { Syntax } from "../markdown/facts.ts";
import type { ConfigFiles } from "./config-files.ts";
import type { Flavor } from "./flavors.ts";
import type { SitePlan } from "./site-plan.ts";
import type { SlugStyle } from "./slugs.ts";

/** All in which site generators differ. */
export interface Generator {
  name: string;
  /** `plain` for one that is only recognised. */
  flavor: Flavor;
  /** Files or folders, of which one must exist. `a + b` needs both, and `a ~ text` needs that text in the file. */
  markers: string[];
  /** Reads from its configuration where the pages lie and which addresses they get. */
  plan: (files: ConfigFiles) => SitePlan;
  syntax: Syntax;
  slugs: SlugStyle;
  /** Template tags that spell out a link's target, which each captures. */
  templateLinks?: RegExp[];
  /** The targets that such a tag also finds from its page, or by the end of a path. Others start from the root. */
  looseTargets?: RegExp;
  /** Files other than notes that become pages. */
  otherPages?: RegExp;
  /** The properties that replace a page's whole address, and those that replace its last part. */
  addressKeys?: string[];
  nameKeys?: string[];
  /** What is dropped from the name of each file and folder. */
  namePrefix?: RegExp;
  /** `a/a.md` is the page of the folder `a`. */
  namesakeIsIndex?: boolean;
  /** It writes addresses in lower case. */
  lowersCase?: boolean;
  /** It puts the site's base before a link that begins with `/`. */
  addsBase?: boolean;
  /** A link to `b.md` finds whichever page has the address `b`. */
  findsNotesByAddress?: boolean;
  /** A link to a folder works even if the folder has no page of its own. */
  servesFolders?: boolean;
  /** `#id` may name a label on any of its pages. */
  sharesIds?: boolean;
  /** A relative path is also tried from the folder of its page's route. */
  triesFromRoute?: boolean;
  /** Addresses that it makes without a file, lacking their first and last slash. */
  generated?: RegExp;
  /** Folders, from its marker, whose notes are a theme's, a template's or built. Their links are not checked. */
  notOwn?: RegExp;
  /** What, in a page's path, stands for many names. */
  parameter?: RegExp;
  /** Files that are no pages but make some, and the addresses that one of them makes within its route. */
  pageMakers?: { files: RegExp; addressesOf: (text: string, folder: string) => string[] };
}

/** `a.*` with `"js ts"` gives `a.js` and `a.ts`. */
export const withExtensions = (name: string, extensions: string): string[] =>
  extensions.split(" ").map((extension) => name.replace("*", extension));
