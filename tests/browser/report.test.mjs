// Opens every kind of report in headless Chromium.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { along, auditory, folder, launchChromium, measure, near, takeStarted, watch } from "./common.mjs";

const awkwardNames = ["<b>.wav", "<!--<script>{{data}}\"'&amp;.wav"];
const scoreName = "<i>{{data}}.mid";
const cadence = [
  [48, 64, 67],
  [53, 60, 69],
  [55, 62, 65, 71],
  [57, 64, 72],
];
const hzOf = (key) => 440 * 2 ** ((key - 69) / 12);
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

/** A MIDI file of chords in 4/4, each two beats and one second long. */
function writeScore(name, chords) {
  const events = chords.flatMap((keys) => [
    ...keys.flatMap((key) => [0, 0x90, key, 80]),
    ...keys.flatMap((key, k) => [k === 0 ? 96 : 0, 0x80, key, 0]),
  ]);
  const track = Buffer.from([...events, 0, 0xff, 0x2f, 0]);
  const head = Buffer.from("MThd\0\0\0\x06\0\0\0\x01\0\x30MTrk\0\0\0\0", "latin1");
  head.writeUInt32BE(track.length, 18);
  writeFileSync(join(folder, name), Buffer.concat([head, track]));
}

/** The cadence as raw samples, a second to a chord. */
function writeCadence(name) {
  const seconds = cadence.map((keys) => {
    auditory("synth", "--chord", `midi:${keys.join(" ")}`, "--duration", "1", "--bits", "16", "-o", "chord.wav");
    const wav = readFileSync(join(folder, "chord.wav"));
    return wav.subarray(wav.indexOf("data") + 8);
  });
  writeFileSync(join(folder, name), Buffer.concat(seconds));
}

before(async () => {
  writeScore(scoreName, cadence);
  auditory("report", scoreName, "--model", "hutchinson,harmonicity", "-o", "score.html");
  auditory("report", scoreName, "--tuning", "pythagorean", "--timbre", "harmonics:3,octave=2.1", "-o", "tuned.html");
  writeScore("long.mid", Array.from({ length: 500 }, () => cadence).flat());
  auditory("report", "long.mid", "--model", "hutchinson", "-o", "long.html");
  writeCadence("cadence.raw");
  auditory("report", "cadence.raw", "--rate", "44100", "--raw", "s16le", "--model", "hutchinson", "-o", "cadence.html");
  auditory("report", "--base", "440", "--model", "sc,hutchinson", "--step", "10", "-o", "intervals.html");
  for (const name of awkwardNames) auditory("synth", "--chord", "A4 3/2", "--duration", "2", "-o", name);
  auditory("report", ...awkwardNames, "-o", "recordings.html");
  auditory("report", awkwardNames[0], "-o", "single.html");
  writePaused("paused.wav");
  auditory("report", "paused.wav", "--model", "sc", "-o", "paused.html");
  browser = await launchChromium();
});

after(() => browser?.close());

/** Runs a check on a page, then asserts that the page neither complained nor asked for anything beyond itself. */
async function withPage(name, check, options = {}) {
  const page = await browser.newPage(options);
  const url = pathToFileURL(join(folder, name)).href;
  const faults = await watch(page, (asked) => asked === url);
  await page.goto(url);
  await check(page);
  assert.deepEqual(faults, []);
  await page.close();
}

const roll = (page) => page.locator(".piece svg[role=img]").first();
const untilChord = (page, name) =>
  page.waitForFunction((wanted) => document.querySelector(".chord-name").textContent === wanted, name);

async function assertPlayed(page, expectedHz) {
  const started = await takeStarted(page);
  assert.equal(started.length, expectedHz.length);
  for (const [i, hz] of expectedHz.toSorted((a, b) => a - b).entries()) near(started[i], hz, 0.01);
}

test("pointing at an interval shows its name, values and beats, and plays its frequencies", () =>
  withPage("intervals.html", async (page) => {
    const beats = () => page.locator("#beats .trace").getAttribute("d");
    const atUnison = await beats();
    await page.click("#play");
    await takeStarted(page);
    await page.mouse.move(...(await along(page.locator("#curves svg").first(), 386.3 / 1200)));

    assert.equal(await page.textContent("#name"), "Just major third, 5/4");
    const shown = (await page.locator("#curves output").allTextContents()).map(Number);
    const [sc, hutchinson] = measure("--chord", "440 550", "--model", "sc,hutchinson");
    near(shown[0], sc, 0.051);
    near(shown[1], hutchinson, 0.00051);
    assert.notEqual(await beats(), atUnison);
    assert.deepEqual((await takeStarted(page)).slice(0, 5), [440, 550, 880, 1100, 1320]);
    await page.waitForFunction(() => window.context.state === "running");
  }));

test("the keyboard steps through the intervals", () =>
  withPage("intervals.html", async (page) => {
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

test("the play button steps on until it is stopped", () =>
  withPage("intervals.html", async (page) => {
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
  await withPage(
    "score.html",
    async (page) => {
      await fits(page);
      await page.touchscreen.tap(...(await along(roll(page), 0.6)));
      assert.equal(await page.textContent(".chord-name"), "G7");
    },
    phone,
  );
  await withPage(
    "intervals.html",
    async (page) => {
      await fits(page);
      await page.touchscreen.tap(...(await along(page.locator("#curves svg").first(), 715 / 1200)));
      assert.equal(await page.textContent("#name"), "Just fifth, 3/2");
    },
    phone,
  );
});

test("a recording plays under a moving playhead, beside the library's values", () =>
  withPage("recordings.html", async (page) => {
    const card = page.locator("#recordings .card").first();
    await page.mouse.click(...(await along(card.locator("svg").first(), 0.25)));
    near(parseFloat(await card.locator(".clock").textContent()), 0.5, 0.02);
    near(Number(await card.locator("output").nth(2).textContent()), 220, 0.1);

    const cursor = () => card.locator(".cursor").first().getAttribute("x1").then(Number);
    const before = await cursor();
    await card.locator("audio").press("Space");
    await page.waitForFunction(() => parseFloat(document.querySelector(".clock").textContent) > 0.7);
    assert.ok((await cursor()) > before);
    near(Number(await page.locator("#models td").first().textContent()), measure(awkwardNames[0])[0], 0.051);
  }));

test("a pause is faint, is explained, and does not set the scale", () =>
  withPage("paused.html", async (page) => {
    assert.match(await page.textContent(".faint-note"), /15 dB below/);
    const sc = page.locator("#recordings .chart").last();
    const isDrawnAt = (kind, seconds) =>
      sc.locator(kind).evaluate((path, share) => {
        const x = 44 + share * (path.closest("figure").clientWidth - 66);
        return [...path.getAttribute("d").matchAll(/[ML]([\d.]+)/g)].some((step) => Math.abs(step[1] - x) < 3);
      }, seconds / 3);

    // At 0.95 s the sound is still loud, but the model's window reaches into the pause.
    for (const [seconds, isFaint] of [
      [0.5, false],
      [0.95, true],
      [1.5, true],
      [2.5, false],
    ]) {
      assert.equal(await isDrawnAt(".faint-trace", seconds), isFaint);
      assert.equal(await isDrawnAt(".trace", seconds), !isFaint);
    }
    assert.ok(await sc.locator(".faint-trace").evaluate((path) => getComputedStyle(path).opacity < 0.5));

    await sc.scrollIntoViewIfNeeded();
    await page.mouse.click(...(await along(sc.locator("svg").first(), 0.5)));
    const inPause = Number(await sc.locator("output.faint").textContent());
    const ticks = (await sc.locator("text[text-anchor=end]").allTextContents()).map(Number);
    assert.ok(ticks.length >= 2 && inPause > Math.max(...ticks) + 10);
  }));

test("a steady sound has nothing faint", () =>
  withPage("single.html", async (page) => {
    assert.equal(await page.locator(".faint-note, .faint-trace[d^=M]").count(), 0);
  }));

test("a click on a score's chord plays it, and shows its notes and values", () =>
  withPage("score.html", async (page) => {
    assert.deepEqual(await page.locator(".names text").allTextContents(), ["C", "F", "G7", "Am"]);
    await page.mouse.click(...(await along(roll(page), 0.6)));
    assert.equal(await page.textContent(".chord-notes"), "G3 D4 F4 B4");
    assert.match(await page.textContent(".chord-detail"), /^measure 2, beat 1 /);
    await assertPlayed(page, cadence[2].map(hzOf));
    const shown = (await page.locator(".piece output").allTextContents()).slice(1).map(Number);
    const expected = measure("--chord", "G3 D4 F4 B4", "--model", "hutchinson,harmonicity");
    for (const [m, value] of expected.entries()) near(shown[m], value, 0.00051);

    await page.keyboard.press("ArrowLeft");
    assert.equal(await page.textContent(".chord-name"), "F");
    await assertPlayed(page, cadence[1].map(hzOf));
  }));

test("a score plays every note once under a moving cursor, and stops at its end", () =>
  withPage("score.html", async (page) => {
    const cursor = () => page.locator(".cursor").last().getAttribute("x1").then(Number);
    const before = await cursor();
    await page.keyboard.press("Space");
    await untilChord(page, "Am");
    assert.ok((await cursor()) > before + 500);
    await page.locator(".primary", { hasText: "Play" }).waitFor();
    await assertPlayed(page, cadence.flat().map(hzOf));
  }));

test("a score's sound has the harmonics of its timbre", () =>
  withPage("score.html", async (page) => {
    await page.evaluate(() => {
      const connect = DynamicsCompressorNode.prototype.connect;
      DynamicsCompressorNode.prototype.connect = function (to) {
        window.analyser = connect.call(this, new AnalyserNode(this.context, { fftSize: 16384, smoothingTimeConstant: 0 }));
        return connect.call(this, to);
      };
    });
    await page.mouse.click(...(await along(roll(page), 0.1)));
    const spectrum = await page.waitForFunction((hz) => {
      if (window.context.currentTime < 0.55) return null;
      const levels = new Float32Array(8192);
      window.analyser.getFloatFrequencyData(levels);
      return [1, 2, 4].map((n) => levels[Math.round((n * hz * 16384) / window.context.sampleRate)]);
    }, hzOf(48));

    // A saw falls by 6 dB an octave. Between two bins, the Blackman window loses up to 1.1 dB.
    const [first, second, fourth] = await spectrum.jsonValue();
    near(first - second, 6.02, 1.1);
    near(first - fourth, 12.04, 1.1);
  }));

test("a score follows its tuning and timbre", () =>
  withPage("tuned.html", async (page) => {
    await page.mouse.click(...(await along(roll(page), 0.9)));
    const pythagorean = [220, (220 * 3) / 2, (440 * 32) / 27];
    await assertPlayed(
      page,
      pythagorean.flatMap((hz) => [1, 2, 3].map((n) => hz * 2.1 ** Math.log2(n))),
    );
  }));

test("a long score opens zoomed in, and the view follows the chosen chord", () =>
  withPage("long.html", async (page) => {
    const measures = async () => (await roll(page).locator("text[text-anchor=middle]").allTextContents()).map(Number);
    assert.ok(Math.max(...(await measures())) < 50);
    await page.keyboard.press("End");
    assert.match(await page.textContent(".chord-detail"), /^measure 1000, beat 3 /);
    assert.ok(Math.min(...(await measures())) > 950);
    const zoomOut = page.getByLabel("Zoom out");
    while (await zoomOut.isEnabled()) await zoomOut.click();
    assert.ok(Math.min(...(await measures())) <= 50);
  }));

test("a click on a recording's chord plays its part of the audio", () =>
  withPage("cadence.html", async (page) => {
    await page.mouse.click(...(await along(roll(page), 0.4)));
    assert.equal(await page.textContent(".chord-name"), "F");
    await page.waitForFunction(() => document.querySelector("audio").paused);
    const [from, to] = await page.locator("audio").evaluate(({ played }) => [played.start(0), played.end(0)]);
    near(from, 1, 0.1);
    near(to, 2, 0.2);
    assert.equal(await page.textContent(".chord-name"), "F");

    await page.click(".piece .primary");
    await untilChord(page, "G7");
    await page.click(".piece .primary");
    assert.ok(await page.locator("audio").evaluate((audio) => audio.paused));
  }));

test("names stay text", async () => {
  await withPage("score.html", async (page) => assert.equal(await page.textContent("h1"), scoreName));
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
