// Drives the lab in headless Chromium, and its first view in Firefox. Expected values come from the command.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { after, before, test } from "node:test";
import axe from "axe-core";
import puppeteer from "puppeteer-core";
import { along, auditory, command, folder, launchChromium, measure, near, onPath, takeStarted, watch } from "./common.mjs";

const EXAMPLE = "C4 E4-13.7c G4+2c";
const MODELS = ["hutchinson", "harmonicity", "harrison-pearce", "pleasantness", "sc", "aures"];
const firefox = process.env.FIREFOX ?? onPath("firefox-esr") ?? onPath("firefox");
let browser;
let server;
let address;

before(async () => {
  server = spawn(command, ["lab", "--port", "0"]);
  const [line] = await once(server.stdout, "data");
  [address] = `${line}`.match(/http:\/\/127\.0\.0\.1:\d+\//);
  browser = await launchChromium("--use-fake-device-for-media-stream", "--use-fake-ui-for-media-stream");
});

after(async () => {
  server?.kill();
  await browser?.close();
});

const idle = (page) => page.waitForSelector("body[data-state=idle]");

/** Runs a check on a view, then asserts that the page neither complained nor asked anything of another site. */
async function withLab(settings, check, { site = address, ...options } = {}) {
  const page = await browser.newPage(options);
  page.setDefaultTimeout(90_000);
  const faults = await watch(page, (asked) => asked.startsWith(site));
  await page.goto(`${site}#${new URLSearchParams(settings)}`);
  await check(page);
  assert.deepEqual(faults, []);
  await page.close();
}

/** The page rounds to three figures, or to three decimals. */
function assertShown(text, expected) {
  const decimals = text.split(".")[1].length;
  near(Number(text.replace("−", "-")), expected, 0.51 * 10 ** -decimals);
}

async function assertVerdicts(page, models, ...options) {
  const expected = measure("--model", models.join(), ...options);
  for (const [m, id] of models.entries())
    assertShown(await page.textContent(`.verdict[data-model=${id}]:not(.stale) output`), expected[m]);
}

async function type(page, chord) {
  await page.fill("#chord", chord);
  await page.keyboard.press("Enter");
}

async function choose(page, button, name, content = readFileSync(join(folder, name))) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.click(button)]);
  await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
}

/** Saves what a button offers into the command's folder, and returns its text. */
async function download(page, button) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.click(button)]);
  const path = join(folder, file.suggestedFilename());
  await file.saveAs(path);
  return readFileSync(path, "utf8");
}

/** Runs the command line that the page shows. */
async function followRecipe(page, more = "") {
  const line = (await page.textContent("#recipe-shell")).replace("auditory", '"$0"');
  return execFileSync("sh", ["-c", `${line} ${more}`, command], { cwd: folder, encoding: "utf8" });
}

function assertSameTable(actual, expected) {
  const [ours, theirs] = [actual, expected].map((text) => text.trim().split(/[,\r\n]+/));
  assert.equal(ours.length, theirs.length);
  for (const [i, cell] of theirs.entries()) {
    if (Number.isNaN(Number(cell))) assert.equal(ours[i], cell);
    else near(Number(ours[i]), Number(cell), 5e-4 * Math.abs(cell));
  }
}

test("it opens on an example with the command's values, for under 6 MB", () =>
  withLab({}, async (page) => {
    await assertVerdicts(page, MODELS, "--chord", EXAMPLE);
    assert.equal(JSON.parse(await followRecipe(page, "--format json")).length, MODELS.length);
    assert.equal(await page.locator(".verdict p", { hasText: /(Higher|Lower) is more consonant/ }).count(), MODELS.length);
    const sizes = () => performance.getEntriesByType("resource").map((entry) => entry.transferSize);
    const bytes = (await Promise.all([page, ...page.workers()].map((scope) => scope.evaluate(sizes)))).flat();
    const total = bytes.reduce((sum, size) => sum + size);
    assert.ok(total > 1e6 && total < 6e6, `${total} bytes`);
  }));

test("keys, sliders and a scale change the chord, and a link brings it back", () =>
  withLab({ chord: "A3 E4", timbre: "sine" }, async (page) => {
    await page.waitForSelector("#tones input");
    await page.locator("#keyboard [aria-label=A4]").press("Enter");
    await assertVerdicts(page, ["hutchinson"], "--chord", "A3 E4 A4", "--timbre", "sine");
    await page.locator("#tones input").nth(2).press("ArrowRight");
    assert.equal(await page.inputValue("#chord"), "A3 E4 A4+1c");
    assert.ok((await takeStarted(page)).includes(220));

    writeFileSync(
      join(folder, "wide.scl"),
      `! wide\n<b>\n12\n${[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12].map((n) => `${103 * n}.5\n`).join("")}`,
    );
    await choose(page, "#chord-scala", "wide.scl");
    await page.waitForURL(/scala=/);
    await page.reload();
    await assertVerdicts(page, ["harmonicity"], "--chord", "A3 E4 A4+1c", "--timbre", "sine", "--tuning", "wide.scl");
  }));

test("a pinned chord keeps its scale when another is opened", () =>
  withLab({ chord: "C4 D4", timbre: "harmonics:6" }, async (page) => {
    const verdict = page.locator(".verdict[data-model=hutchinson]:not(.stale) .gauge span");
    await choose(page, "#chord-scala", "narrow.scl", "narrow\n1\n50.0\n");
    await page.waitForURL(/scala=/);
    await page.click("#pin");
    await verdict.getByText("the same").waitFor();
    await choose(page, "#chord-scala", "broad.scl", "broad\n1\n351.0\n");
    await verdict.getByText("more consonant").waitFor();
  }));

test("a MIDI keyboard plays a chord", () =>
  withLab({}, async (page) => {
    await page.evaluate(() => {
      window.keys = new EventTarget();
      navigator.requestMIDIAccess = async () => Object.assign(new EventTarget(), { inputs: new Map([["", window.keys]]) });
    });
    await page.click("#midi");
    await page.evaluate(() => {
      for (const key of [57, 60, 64]) window.keys.onmidimessage({ data: [0x90, key, 80] });
    });
    await page.waitForURL(/chord=A3\+C4\+E4/);
    await assertVerdicts(page, ["hutchinson"], "--chord", "A3 C4 E4");
  }));

test("a bad chord gets the engine's words as text, and the last values stay", () =>
  withLab({}, async (page) => {
    await assertVerdicts(page, ["hutchinson"], "--chord", EXAMPLE);
    await type(page, "C4 <img>");
    const refusal = await page.textContent("#refusal:not(:empty)");
    assert.match(refusal, /<img>/);
    assert.throws(
      () => execFileSync(command, ["consonance", "--chord", "C4 <img>"], { stdio: "pipe" }),
      (error) => `${error.stderr}`.includes(refusal),
    );
    assert.equal(await page.locator("img").count(), 0);
    await assertVerdicts(page, ["hutchinson"], "--chord", EXAMPLE);
    await page.selectOption("#chord-timbre", "sine");
    assert.equal(await page.inputValue("#chord"), "C4 <img>");
  }));

test("a dragged partial moves the curve, whose minima are heard and saved as the command's scale", () =>
  withLab({ view: "curve", partials: "1:1 2:0.9 3:0.8" }, async (page) => {
    await idle(page);
    const before = await page.textContent("#minima");
    await page.locator("#timbre .knob").nth(1).hover();
    await page.mouse.down();
    await page.mouse.move(...(await along(page.locator("#timbre svg[role]"), 1.8 / 12)));
    await page.mouse.up();
    await page.waitForURL(/partials=1%3A1\+1\.8/);
    await idle(page);
    assert.notEqual(await page.textContent("#minima"), before);

    await download(page, "#recipe-files button");
    const scale = await download(page, "#save-scale");
    const minima = JSON.parse(await followRecipe(page, "--format json"));
    assert.equal(scale, readFileSync(join(folder, "scale.scl"), "utf8"));
    const values = await page.locator("#minima td:nth-child(3)").allTextContents();
    assert.equal(values.length, minima.length);
    for (const [m, { value }] of minima.entries()) assertShown(values[m], value);

    await page.locator("#minima button").nth(1).click();
    const heard = await takeStarted(page);
    near(1200 * Math.log2(heard[1] / heard[0]), minima[1].cents, 0.1);
  }));

test("long work shows its progress and stops, and the page goes on", () =>
  withLab({ view: "curve", model: "sc" }, async (page) => {
    await page.waitForSelector("#work progress[value]");
    await page.click("#work-stop");
    await idle(page);
    assert.equal(await page.locator("#minima tr").count(), 0);
    await page.click("#to-chord");
    await assertVerdicts(page, ["sc"], "--chord", EXAMPLE);
  }));

test("a score and a recording give the command's table, and bad files leave it in place", () =>
  withLab({ view: "piece" }, async (page) => {
    await idle(page);
    await download(page, "#recipe-files button");
    assertSameTable(await download(page, "#save-table"), await followRecipe(page, "--format csv"));
    await page.click(".piece .primary");
    await page.waitForFunction(() => window.started.length > 0);

    const name = "<i> it's.wav";
    auditory("synth", "--chord", "G3 B3 D4", "--timbre", "piano", "--duration", "1", "-o", name);
    await choose(page, "#open-piece", name);
    await page.waitForSelector(`.piece figcaption b:text-is("${name}")`);
    const table = await download(page, "#save-table");
    assert.match(table, /G3 B3 D4/);
    assertSameTable(table, await followRecipe(page, "--format csv"));

    auditory("synth", "--chord", "A4", "--timbre", "sine", "--duration", "130", "--bits", "16", "-o", "long.wav");
    await choose(page, "#open-piece", "long.wav");
    await page.waitForSelector("#refusal:has-text(\"120 s of audio at most; 'auditory chords'\")");
    await choose(page, "#open-piece", "torn.krn", "**kern\n4c\t4e\n");
    await page.waitForSelector("#refusal:has-text('line 2')");
    assert.equal(await download(page, "#save-table"), table);
    await choose(page, "#open-piece", "ratings.csv", "id,rating\na,1\n");
    await page.waitForSelector("#refusal:has-text('nor a score')");

    await page.selectOption("#piece-tuning", "meantone");
    await page.keyboard.press("Escape");
    await idle(page);
    assert.ok(await page.isDisabled("#save-table"));
    assert.equal(await page.locator("#music.stale").count(), 1);
  }));

test("the microphone's sound reaches the engine", () =>
  withLab({ view: "piece" }, async (page) => {
    await idle(page);
    await page.click("#record");
    await page.waitForSelector("#record[aria-pressed=true]");
    await page.waitForTimeout(1500);
    await page.click("#record");

    // Chromium's stand-in for a microphone beeps, which may or may not be heard as notes.
    await page.waitForSelector(":is(.piece figcaption b, #refusal):has-text('microphone.wav')");
  }));

for (const [width, colorScheme] of [
  [360, "dark"],
  [1280, "light"],
]) {
  test(`at ${width} pixels, ${colorScheme}, every view fits and axe finds no serious fault`, () =>
    withLab(
      {},
      async (page) => {
        await page.evaluate(axe.source);
        for (const view of ["piece", "curve", "chord"]) {
          await page.locator(`#to-${view}`).press("Enter");
          await page.waitForSelector(`#${view}-view`);
          await idle(page);
          const { violations } = await page.evaluate(() => window.axe.run());
          const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
          assert.deepEqual(
            serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
            [],
          );
          assert.ok((await page.evaluate(() => document.documentElement.scrollWidth)) <= width);
        }
      },
      { viewport: { width, height: 800 }, colorScheme },
    ));
}

test("the written site works from a subfolder of a plain host", async (context) => {
  auditory("lab", "-o", "some/where");
  const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm" };
  const host = createServer(async (request, response) => {
    const path = join(folder, request.url.replace(/\/$/, "/index.html"));
    const body = await readFile(path).catch(() => null);
    response.writeHead(body ? 200 : 404, { "Content-Type": types[extname(path)] ?? "application/octet-stream" }).end(body);
  }).listen(0, "127.0.0.1");
  context.after(() => host.close());
  await once(host, "listening");
  const site = `http://127.0.0.1:${host.address().port}/some/where/`;
  await withLab({}, (page) => assertVerdicts(page, ["pleasantness"], "--chord", EXAMPLE), { site });
});

test("Firefox gives the same values", { skip: !firefox }, async (context) => {
  const other = await puppeteer.launch({ browser: "firefox", executablePath: firefox });
  context.after(() => other.close());
  const page = await other.newPage();
  await page.goto(address);
  await page.waitForSelector("body[data-state=idle]", { timeout: 120_000 });
  const shown = await page.$$eval(".verdict output", (outputs) => outputs.map((output) => output.textContent));
  for (const [m, value] of measure("--chord", EXAMPLE, "--model", MODELS.join()).entries()) assertShown(shown[m], value);
});
