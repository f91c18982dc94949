import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { After, Given, Then, When } from "@cucumber/cucumber";
import { mainText, startServer } from "../../__tests__/support/web-client.js";
import { withVori } from "./steps.js";

After(function () {
  return this.server?.stop();
});

Given(/^`(vori serve.*)` is running$/, async function (line) {
  this.server = await startServer(["bash", "-c", withVori(line)], { cwd: this.cwd });
});

When(/^I open `(.*)`( without the token)?$/, async function (path, withoutToken) {
  this.response = await this.server.get(path, withoutToken ? { token: null } : {});
});

When(/^I save `(.*)` as `(.*)`$/, function (text, path) {
  writeFileSync(join(this.cwd, path), text);
});

Then("an open page is told of the change", async function () {
  const [, shown] = /data-version="(.*?)"/.exec(this.response.text);
  while ((await this.server.get("/_/version")).text === shown) await setTimeout(50);
});

Then(/^the page shows `(.*)`$/, function (text) {
  assert.ok(mainText(this.response.text).includes(text), mainText(this.response.text));
});

Then(/^the response does not hold `(.*)`$/, function (text) {
  assert.ok(!this.response.text.includes(text), this.response.text);
});

Then(/^the response is `(.*)` of the type `(.*)`$/, function (text, type) {
  assert.deepEqual([this.response.text, this.response.headers["content-type"]], [text, type]);
});

Then("the response has the status {int}", function (status) {
  assert.equal(this.response.status, status);
});
