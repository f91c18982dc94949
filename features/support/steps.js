import assert from "node:assert/strict";
import { After, Before, Given, setDefaultTimeout, Then, When } from "@cucumber/cucumber";
import { BUNDLE } from "../../__tests__/support/program.js";
import setup from "../../__tests__/support/scratch.js";
import { bash, bashOnTerminal, EXAMPLES } from "../../__tests__/support/system.js";
import { folderOf } from "../../__tests__/support/vaults.js";

setDefaultTimeout(60_000);

// Features run the npm package's launcher, or the Windows binary that `npm run test:windows` names. The other tests mostly
// run the binary. Under Wine 8, a program's streams work only if they are pipes, so each goes through `cat`.
const EXE = process.env.VORI_TEST_EXE;
const PROGRAM = EXE ? `{ wine "${EXE}" "$@" 2> >(cat >&2); } | { cat || true; }` : `"${BUNDLE.join('" "')}" "$@"`;
export const withVori = (line) => `vori() { ${PROGRAM}; }; set -o pipefail; ${line}`;
const daysAgo = (days) => new Date(new Date().setDate(new Date().getDate() - days)).toLocaleDateString("sv");

Before(function () {
  this.cleanUp = setup();
  this.cwd = EXAMPLES;
});
After(function () {
  this.cleanUp();
});

Given("a vault with these files:", function (table) {
  const dated = (text) => text.replace(/<(-?\d+) days ago>/g, (_, days) => daysAgo(Number(days)));
  this.cwd = folderOf(Object.fromEntries(table.raw().map(([path, text]) => [dated(path), dated(text)])));
});

When(/^I run `(.*)`$/, function (line) {
  this.run = bash(withVori(line), { cwd: this.cwd });
});

When(/^I run `(.*)` on a terminal of (\d+) columns$/, function (line, width) {
  if (EXE) return "skipped";
  this.run = { stdout: bashOnTerminal(withVori(line), { cwd: this.cwd, width, env: { VORI_VAULT: this.cwd } }) };
});

Then("I see:", function (text) {
  assert.equal(this.run.stdout.trimEnd(), text);
});

Then("the rows are:", function (table) {
  assert.deepEqual(
    this.run.stdout
      .replace(/\n$/, "")
      .split("\n")
      .map((line) => line.split("\t")),
    table.raw(),
  );
});

Then(/^the output is `(.*)`$/, function (text) {
  assert.equal(this.run.stdout.trimEnd().replaceAll("\n", ", "), text);
});

Then(/^the output holds `(.*)`$/, function (text) {
  assert.ok(this.run.stdout.includes(text.replaceAll("ESC", "\x1b")), this.run.stdout);
});

Then("the JSON is:", function (text) {
  assert.deepEqual(JSON.parse(this.run.stdout), JSON.parse(text));
});

Then(/^I am told `(.*)`$/, function (text) {
  assert.ok(this.run.stderr.includes(text), this.run.stderr);
});

Then("I am told nothing", function () {
  assert.equal(this.run.stderr, "");
});

Then("the status is {int}", function (status) {
  assert.equal(this.run.status, status, this.run.stderr);
});

Then(/^it fails with status (\d) and says `(.*)`$/, function (status, text) {
  const { stdout, stderr } = this.run;
  assert.deepEqual([this.run.status, stdout], [Number(status), ""]);
  assert.ok(stderr.includes(text) && stderr.trimEnd().split("\n").length <= 2, stderr);
});
