import { expect, test } from "vitest";
import { renderedBlock, scriptValue, shownBy, warningsOf } from "../../support/scripts.js";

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
  [
    `${BOX} box.dataset.a = 1; box.dataset.rowId = 2; delete box.dataset.a; box.append(Object.entries(box.dataset), "a" in box.dataset)`,
    '<div data-row-id="2">rowId,2false</div>',
  ],
  [`${BOX} box.addEventListener("click", { handleEvent: () => box.append("a") }); box.click()`, "<div>a</div>"],
  [`${BOX} box.append("b"); box.prepend("a"); box.insertAdjacentHTML("beforeend", "<br>")`, "<div>ab<br></div>"],
  [`${BOX} const f = document.createDocumentFragment(); f.append("a", "b"); box.appendChild(f)`, "<div>ab</div>"],
  [`${BOX} box.innerHTML = "<i>a</i><i>b</i>"; box.querySelector("i:last-child").remove()`, "<div><i>a</i></div>"],
  [
    `${BOX} box.createEl("button", { text: "a" }).addEventListener("click", () => dv.span("b"))`,
    "<div><button>a</button></div>",
  ],
  ['dv.el("div", "").querySelector("span").createEl("b", { text: "a" })', "<div>\n\n<b>a</b>\n\n</div>"],
  ['const p = dv.paragraph("*a* & <b>a</b>"); p.innerHTML = p.innerHTML.replace(/\\ba\\b/g, "c")', "*c* & <b>c</b>"],
  ['const p = dv.paragraph("[[A]]"); p.innerHTML += "<i>b</i>"', "[[A]]<i>b</i>"],
  ['dv.paragraph("*a*").firstChild.append(" b")', "*a* b"],
  ['dv.span("*a*").firstChild.addClass("x")', '<span class="x">*a*</span>'],
  [
    'dv.el("ul", "<li class=a>*a* &amp;</li>").querySelector("li.a").append(" b")',
    '<ul><li class="a">&#42;a&#42; &amp; b</li></ul>',
  ],
  ['dv.paragraph("é `<b>` <b>*a*</b> [[B]]").querySelector("b").id = "x"', 'é `<b>` <b id="x">*a*</b> [[B]]'],
  ['dv.paragraph("<B  class=a>*a*").querySelector("b").onclick = () => {}', "<B  class=a>*a*"],
  [
    'const t = dv.container.createEl("table"); t.insertRow().insertCell().append("c"); const r = t.insertRow(0); r.insertCell().append("b"); r.insertCell(0).append("a"); t.createTHead()',
    "<table><thead></thead><tbody><tr><td>a</td><td>b</td></tr><tr><td>c</td></tr></tbody></table>",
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

const SELECT = 'const s = createEl("select"); s.add(new Option("A", "a")); s.createEl("option", { text: "B" });';
const BUTTON = 'const seen = [], p = createDiv(), b = p.createEl("input", { type: "checkbox" });';

test.each([
  [`${SELECT} [s.value, s.selectedIndex, s.options.length]`, ["a", 0, 2]],
  [`${SELECT} s.value = "B"; [s.value, s.selectedIndex]`, ["B", 1]],
  [`${SELECT} s.options[1].selected = true; s.value`, "B"],
  ['createEl("select").value', ""],
  [
    `${BUTTON} p.onclick = (e) => seen.push(e.target === b); b.onchange = () => seen.push(b.checked); b.click(); seen`,
    [true, true],
  ],
  [`${BUTTON} b.addEventListener("click", () => seen.push(1), { once: true }); b.click(); b.click(); seen`, [1]],
  [
    `${BUTTON} const f = () => seen.push(1); b.addEventListener("a", f); b.removeEventListener("a", f); b.dispatchEvent(new Event("a")); seen`,
    [],
  ],
  [`${BUTTON} p.onchange = () => seen.push(1); b.dispatchEvent(new Event("change")); seen`, []],
  [
    `${BUTTON} p.style = "--a: 1; top: 0"; const c = getComputedStyle(b); [c.getPropertyValue("--a"), c.top]`,
    ["1", ""],
  ],
  [`${BUTTON} new MutationObserver(() => seen.push(1)).observe(p); p.empty(); seen`, []],
  [
    `${BUTTON} [typeof p.myState, p.onclick, p.isConnected, dv.container.isConnected]`,
    ["undefined", null, false, true],
  ],
])("%s", async (script, wanted) => expect(await scriptValue(script)).toEqual(wanted));

test("a size reads as 0, with a warning", () =>
  expect(warningsOf("if (dv.container.offsetWidth === 0) dv.span(1)")).toEqual([
    expect.stringMatching(/measures an element \(offsetWidth\)/),
  ]));

test("an element tells its text and its HTML", async () =>
  expect(
    await scriptValue('const b = createEl("b"); b.innerHTML = "<i>a &amp; b</i>"; [b.textContent, b.outerHTML]'),
  ).toEqual(["a & b", "<b><i>a &amp; b</i></b>"]));

test.each([
  [`${BOX} box.append(box)`, /within itself/],
  ["let box = dv.container; for (let i = 0; i < 250; i++) box = box.createDiv()", /nested deeper/],
  [`${BOX} dv.span(box.shadowRoot)`, /an element's shadowRoot/],
  [`${BOX} box.onclick = () => lost(); box.click()`, /'lost' is not defined/],
  ['createEl("table").insertRow(1)', /no place 1/],
  ['createEl("canvas").getContext("2d")', /draws on a canvas/],
])("%s fails", async (script, message) => expect((await renderedBlock(script)).problems[0].message).toMatch(message));

test("on a page, what a script builds passes the sanitiser", async () => {
  const script = `${BOX} box.innerHTML = '<em onclick="lost()">kept</em><iframe srcdoc="lost"></iframe>'; dv.span("<scr" + "ipt>lost()</scr" + "ipt>")`;
  const { html } = await renderedBlock(script, {}, { format: "html" });
  expect(html).toContain("<em>kept</em>");
  expect(html).not.toContain("lost");
});
