// Opens both kinds of report in headless Chromium. AUDITORY names the command, and CHROMIUM the browser if it is not on the PATH.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const folder = mkdtempSync(join(tmpdir(), "auditory-report-"));
const awkwardNames = ["<b>.wav", "<!--<script>{{data}}\"'&amp;.wav"];
const auditory = (...args) => execFileSync(process.env.AUDITORY ?? "auditory", args, { cwd: folder, encoding: "utf8" });
const measure = (...args) => JSON.parse(auditory("consonance", "--format", "json", ...args)).map((row) => row.value);
let browser;

/** Three seconds of a semitone, whose middle second is 40 dB down. */
function writePaused(name) {
  auditory("synth", "--chord", "A4 Bb4", "--duration", "3", "--bits", "16", "-o", name);
  const wav = readFileSync(join(folder, name));
  const start = wav.indexOf("data") + 8;
  const second = (wav.length - start) / 3;
  for (let at = start + second; at < start + 2 * second; at += 2) wav.writeInt16LE(Math.round(wav.readInt16LE(at) / 100), at);
  writeFileSync(join(folder, name), wav);
}

before(async () => {
  auditory("report", "--base", "440", "--model", "sc,hutchinson", "--step", "10", "-o", "intervals.html");
  for (const name of awkwardNames) auditory("synth", "--chord", "A4 3/2", "--duration", "2", "-o", name);
  auditory("report", ...awkwardNames, "-o", "recordings.html");
  auditory("report", awkwardNames[0], "-o", "single.html");
  writePaused("paused.wav");
  auditory("report", "paused.wav", "--model", "sc", "-o", "paused.html");
  const onPath = process.env.PATH.split(delimiter).map((place) => join(place, "chromium")).find(existsSync);
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath });
});

after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

/** Runs a check on a page, then asserts that the page neither complained nor asked for anything beyond itself. */
async function withPage(name, check, options = {}) {
  const page = await browser.newPage(options);
  const url = pathToFileURL(join(folder, name)).href;
  const faults = [];
  page.on("console", (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => request.url() === url || /^(data|blob):/.test(request.url()) || faults.push(request.url()));
  await page.addInitScript(() => {
    window.started = [];
    const start = OscillatorNode.prototype.start;
    OscillatorNode.prototype.start = function (when) {
      window.started.push(this.frequency.value);
      window.context = this.context;
      start.call(this, when);
    };
  });
  await page.goto(url);
  await check(page);
  assert.deepEqual(faults, []);
  await page.close();
}

const takeStarted = async (page) => (await page.evaluate(() => window.started.splice(0))).sort((a, b) => a - b);
const near = (actual, expected, tolerance) => assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not ${expected}`);

/** The place of a share of the x axis on a chart. */
async function along(chart, share) {
  const box = await chart.boundingBox();
  return [box.x + 44 + share * (box.width - 66), box.y + box.height / 2];
}

test("pointing at an interval shows its name, values and beats, and plays its frequencies", () => withPage("intervals.html", async (page) => {
  const beats = () => page.locator("#beats .trace").getAttribute("d");
  const atUnison = await beats();
  await page.click("#play");
  await takeStarted(page);
  await page.mouse.move(...await along(page.locator("#curves svg").first(), 386.3 / 1200));

  assert.equal(await page.textContent("#name"), "Just major third, 5/4");
  const shown = (await page.locator("#curves output").allTextContents()).map(Number);
  const [sc, hutchinson] = measure("--chord", "440 550", "--model", "sc,hutchinson");
  near(shown[0], sc, 0.051);
  near(shown[1], hutchinson, 0.00051);
  assert.notEqual(await beats(), atUnison);
  assert.deepEqual((await takeStarted(page)).slice(0, 5), [440, 550, 880, 1100, 1320]);
  await page.waitForFunction(() => window.context.state === "running");
}));

test("the keyboard steps through the intervals", () => withPage("intervals.html", async (page) => {
  await page.keyboard.press("Tab");
  await page.keyboard.press("End");
  assert.equal(await page.textContent("#name"), "Octave");
  await takeStarted(page);
  await page.keyboard.press("ArrowLeft");
  assert.equal(await page.textContent("#name"), "Octave, 10 cents narrow");
  near((await takeStarted(page))[1], 440 * 2 ** (1190 / 1200), 0.001);
  await page.locator("#previous").press("Enter");
  assert.equal(await page.textContent("#name"), "Tempered major seventh");
}));

test("the play button steps on until it is stopped", () => withPage("intervals.html", async (page) => {
  await page.click("#tour");
  await page.waitForFunction(() => document.getElementById("interval").valueAsNumber >= 2);
  await page.click("#tour");
  assert.equal(await page.getAttribute("#tour", "aria-pressed"), "false");
  assert.ok((await takeStarted(page)).some((hz) => Math.abs(hz - 440 * 2 ** (20 / 1200)) < 0.001));
}));

test("on a phone nothing overflows, and a tap chooses an interval", async () => {
  const phone = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
  const fits = async (page) => assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= 360));
  await withPage("recordings.html", fits, phone);
  await withPage("intervals.html", async (page) => {
    await fits(page);
    await page.touchscreen.tap(...await along(page.locator("#curves svg").first(), 715 / 1200));
    assert.equal(await page.textContent("#name"), "Just fifth, 3/2");
  }, phone);
});

test("a recording plays under a moving playhead, beside the library's values", () => withPage("recordings.html", async (page) => {
  const card = page.locator("#recordings .card").first();
  await page.mouse.click(...await along(card.locator("svg").first(), 0.25));
  near(parseFloat(await card.locator(".clock").textContent()), 0.5, 0.02);
  near(Number(await card.locator("output").nth(2).textContent()), 220, 0.1);

  const cursor = () => card.locator(".cursor").first().getAttribute("x1").then(Number);
  const before = await cursor();
  await card.locator("audio").press("Space");
  await page.waitForFunction(() => parseFloat(document.querySelector(".clock").textContent) > 0.7);
  assert.ok(await cursor() > before);
  near(Number(await page.locator("#models td").first().textContent()), measure(awkwardNames[0])[0], 0.051);
}));

test("a pause is faint, is explained, and does not set the scale", () => withPage("paused.html", async (page) => {
  assert.match(await page.textContent(".faint-note"), /15 dB below/);
  const sc = page.locator("#recordings .chart").last();
  const isDrawnAt = (kind, seconds) => sc.locator(kind).evaluate((path, share) => {
    const x = 44 + share * (path.closest("figure").clientWidth - 66);
    return [...path.getAttribute("d").matchAll(/[ML]([\d.]+)/g)].some((step) => Math.abs(step[1] - x) < 3);
  }, seconds / 3);

  // At 0.95 s the sound is still loud, but the model's window reaches into the pause.
  for (const [seconds, isFaint] of [[0.5, false], [0.95, true], [1.5, true], [2.5, false]]) {
    assert.equal(await isDrawnAt(".faint-trace", seconds), isFaint);
    assert.equal(await isDrawnAt(".trace", seconds), !isFaint);
  }
  assert.ok(await sc.locator(".faint-trace").evaluate((path) => getComputedStyle(path).opacity < 0.5));

  await sc.scrollIntoViewIfNeeded();
  await page.mouse.click(...await along(sc.locator("svg").first(), 0.5));
  const inPause = Number(await sc.locator("output.faint").textContent());
  const ticks = (await sc.locator("text[text-anchor=end]").allTextContents()).map(Number);
  assert.ok(ticks.length >= 2 && inPause > Math.max(...ticks) + 10);
}));

test("a steady sound has nothing faint", () => withPage("single.html", async (page) => {
  assert.equal(await page.locator(".faint-note, .faint-trace[d^=M]").count(), 0);
}));

test("names stay text", async () => {
  await withPage("recordings.html", async (page) => {
    assert.deepEqual(await page.locator("#recordings h2").allTextContents(), awkwardNames);
    assert.deepEqual(await page.locator("#models thead th").allTextContents(), ["Model", ...awkwardNames]);
  });
  await withPage("single.html", async (page) => {
    assert.equal(await page.title(), "<b>.wav");
    assert.equal(await page.textContent("h1"), "<b>.wav");
    assert.equal(await page.locator("h1 *, h2 *, th *").count(), 0);
  });
});
