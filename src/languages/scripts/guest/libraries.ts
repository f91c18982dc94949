import { askCommon, lazyLibrary } from "./host.ts";
import { reportUnsupported } from "./out-of-scope.ts";

export const luxon = lazyLibrary<typeof import("luxon")>("luxon", ({ Settings }) => {
  Settings.defaultLocale = "en-US";
});

const momentModule = lazyLibrary<{ default: typeof import("moment") }>("moment", ({ default: loaded }) => {
  loaded.suppressDeprecationWarnings = true;
  // Moment silently falls back to English for a locale that it lacks, so wrap `locale()` to report that.
  for (const owner of [loaded, loaded.fn]) {
    const { locale } = owner;
    const reporting = function (this: unknown, ...args: unknown[]): unknown {
      const [name] = args;
      if (typeof name === "string" && !/^en\b/.test(name) && !loaded.locales().includes(name.toLowerCase()))
        reportUnsupported(`asks Moment for the language "${name}"`);
      return Reflect.apply(locale, this, args);
    };
    Object.assign(owner, { locale: reporting });
  }
});

export const moment = (): typeof import("moment") => momentModule().default;

export const web = lazyLibrary<typeof import("./web/index.ts")>("web", ({ connect }) => connect(askCommon));
