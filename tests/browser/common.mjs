// AUDITORY names the command. CHROMIUM and FIREFOX name the browsers, if they are not on the PATH.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

export const command = process.env.AUDITORY ?? "auditory";
export const folder = mkdtempSync(join(tmpdir(), "auditory-browser-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

export const auditory = (...args) => execFileSync(command, args, { cwd: folder, encoding: "utf8" });
export const measure = (...args) => JSON.parse(auditory("consonance", "--format", "json", ...args)).map((row) => row.value);

export const onPath = (name) =>
  process.env.PATH.split(delimiter)
    .map((place) => join(place, name))
    .find(existsSync);

export const launchChromium = (...args) => chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath("chromium"), args });

export const near = (actual, expected, tolerance) =>
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not ${expected}`);

/** The place of a share of the x axis on a chart. */
export async function along(chart, share) {
  const box = await chart.boundingBox();
  return [box.x + 44 + share * (box.width - 66), box.y + box.height / 2];
}

/** Lists a page's complaints and its requests that are not allowed, and has it note the oscillators that it starts. */
export async function watch(page, isAllowed) {
  const faults = [];
  page.on("console", (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => isAllowed(request.url()) || /^(data|blob):/.test(request.url()) || faults.push(request.url()));
  await page.addInitScript(() => {
    window.started = [];
    const start = OscillatorNode.prototype.start;
    OscillatorNode.prototype.start = function (when) {
      window.started.push(this.frequency.value);
      window.context = this.context;
      start.call(this, when);
    };
  });
  return faults;
}

export const takeStarted = async (page) => (await page.evaluate(() => window.started.splice(0))).sort((a, b) => a - b);
