import { command } from "../cli/command.ts";
import { notify } from "../cli/messages.ts";
import { refuseSecondExclusion } from "../cli/second-exclusion.ts";
import { stdout } from "../cli/streams.ts";
import { FILTER_OPTIONS } from "../questions/common-options.ts";
import { text, toggle, wholeNumber } from "../questions/options.ts";
import { NO_SCRIPTS } from "../questions/render.ts";

/**
 * The default time limit of a page. It exceeds the limit for a note's scripts, so a page with an endless script still
 * appears.
 */
const DEFAULT_SECONDS = 30;

const OPTIONS = {
  port: wholeNumber("Port (default 8674 or the next free one; 0 for any)", 0),
  host: text("address", "Address to listen on (default 127.0.0.1)"),
  noToken: toggle("Ask for no token; only on a loopback address"),
  webImages: toggle("Let pages load pictures from the web"),
  noScripts: NO_SCRIPTS,
  timeout: wholeNumber(`Stop a request after this long (default ${DEFAULT_SECONDS})`, 1, { valueHint: "seconds" }),
  ...FILTER_OPTIONS,
};

export default command(
  { summary: "The vault in a browser, live and read-only", options: OPTIONS },
  {
    outputFlags: {},
    examples: ["serve", "serve --port 8080 --exclude Journal", "serve --tag plant --web-images"],
    async run(call, options) {
      const { root, invocation } = call;
      refuseSecondExclusion(invocation, "Nothing is served");
      const within = invocation.within && call.context.options.within;
      const { now, fields, flavor, noConfig, port, host, noToken, webImages, noScripts, timeout } = options;
      // Pass only the filters from the command line. The server reads those in the settings file itself, whenever that
      // file changes.
      const choice = Object.fromEntries(Object.keys(FILTER_OPTIONS).map((name) => [name, invocation.given[name]]));
      const { startServer } = await import("../web/server.ts");
      const { address, warnings } = await startServer({
        setup: {
          root,
          common: { now, fields, flavor, noConfig },
          restriction: { choice, within, runsScripts: !noScripts },
        },
        port,
        host,
        token: noToken ? null : process.env.VORI_TOKEN,
        webImages: webImages ?? false,
        seconds: timeout ?? DEFAULT_SECONDS,
      });
      if (!options.quiet) warnings.forEach(notify);
      stdout.write(Buffer.from(`${address}\n`));
      stdout.flush();
      return 0;
    },
  },
);
