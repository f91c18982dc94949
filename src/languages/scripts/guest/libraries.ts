import { askCommon, lazyLibrary } from "./host.ts";

export const luxon = lazyLibrary<typeof import("luxon")>("luxon", ({ Settings }) => {
  Settings.defaultLocale = "en-US";
});

const momentModule = lazyLibrary<{ default: typeof import("moment") }>("moment", ({ default: loaded }) => {
  loaded.suppressDeprecationWarnings = true;
});

export const moment = (): typeof import("moment") => momentModule().default;

export const web = lazyLibrary<typeof import("./web/index.ts")>("web", ({ connect }) => connect(askCommon));
