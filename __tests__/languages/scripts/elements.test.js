import { expect, test } from "vitest";
import { renderedBlock, scriptValue, shownBy } from "../../support/scripts.js";

const BOX = "const box = dv.container.createDiv();";

test.each([
  ['dv.el("b", "*a*", { cls: "x y", attr: { id: 1 } })', '<b class="x y" id="1">*a*</b>'],
  ['dv.el("div", "*a*")', "<div>\n\n*a*\n\n</div>"],
  ['dv.el("hr")', "<hr>"],
  ['dv.paragraph("a").style.color = "red"', '<div style="color: red">\n\na\n\n</div>'],
  [`${BOX} box.textContent = "<i> *a* [[b]] %%"`, "<div>&lt;i&gt; &#42;a&#42; &#91;&#91;b&#93;&#93; &#37;%</div>"],
  [`${BOX} box.innerHTML = "<p>a\\n\\n    <b>b"`, "<div><p>a <b>b</b></p></div>"],
  [`${BOX} box.createEl("pre", { text: "a\\n\\n b" })`, "<div><pre>a&#10;&#10; b</pre></div>"],
  [
    `${BOX} box.style.cssText = "top: 0"; box.style.fontSize = "2em"; box.style.top = ""`,
    '<div style="font-size: 2em"></div>',
  ],
  [
    `${BOX} box.classList.add("a", "b"); box.removeClass("a"); box.dataset.rowId = 1`,
    '<div class="b" data-row-id="1"></div>',
  ],
  [
    `${BOX} box.title = '"><'; box.setAttr("a b", 1); box.createEl("x>y")`,
    '<div title="&quot;&gt;&lt;"><span></span></div>',
  ],
  [`${BOX} box.append("b"); box.prepend("a"); box.insertAdjacentHTML("beforeend", "<br>")`, "<div>ab<br></div>"],
  [`${BOX} const f = document.createDocumentFragment(); f.append("a", "b"); box.appendChild(f)`, "<div>ab</div>"],
  [`${BOX} box.innerHTML = "<i>a</i><i>b</i>"; box.querySelector("i:last-child").remove()`, "<div><i>a</i></div>"],
  [
    `${BOX} box.createEl("button", { text: "a" }).addEventListener("click", () => dv.span("b"))`,
    "<div><button>a</button></div>",
  ],
  [`${BOX} dv.container = box; dv.list([1])`, "<div>\n\n- 1\n\n</div>"],
  ['dv.list([1]); dv.container.innerHTML += "<hr>"', "- 1\n\n<hr>"],
  ['dv.span("a"); dv.container.empty(); dv.span("b")', "b"],
  ['dv.list([dv.header(3, "a")])', "- <h3>a</h3>"],
  ['dv.list([dv.el("b", "*a*")])', "- <b>*a*</b>"],
  ['dv.list([1]); dv.container.createEl("style", { text: "b {}" })', "- 1"],
  [
    'dv.table(["a"], []); dv.container.querySelectorAll("th > span.small-text")[0].style.display = "none"',
    "| a |\n| - |",
  ],
])("%s", async (script, wanted) => expect(await shownBy(script)).toBe(wanted));

test("an element tells its text and its HTML", async () =>
  expect(
    await scriptValue('const b = createEl("b"); b.innerHTML = "<i>a &amp; b</i>"; [b.textContent, b.outerHTML]'),
  ).toEqual(["a & b", "<b><i>a &amp; b</i></b>"]));

test.each([
  [`${BOX} box.append(box)`, /within itself/],
  ["let box = dv.container; for (let i = 0; i < 250; i++) box = box.createDiv()", /nested deeper/],
  ['createEl("canvas").getContext("2d")', /draws on a canvas/],
])("%s fails", async (script, message) => expect((await renderedBlock(script)).problems[0].message).toMatch(message));

test("on a page, what a script builds passes the sanitiser", async () => {
  const script = `${BOX} box.innerHTML = '<em onclick="lost()">kept</em><iframe srcdoc="lost"></iframe>'; dv.span("<scr" + "ipt>lost()</scr" + "ipt>")`;
  const { html } = await renderedBlock(script, {}, { format: "html" });
  expect(html).toContain("<em>kept</em>");
  expect(html).not.toContain("lost");
});
