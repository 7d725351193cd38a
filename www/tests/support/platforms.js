// A SPLICE host, a SCORM platform on scorm-again, and a student who knows the answers.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { button, enter, hostPage, newPage, open, ready, state } from "./harness.js";
import { dist, root, serve } from "./server.js";

const answers = new Map();

/** The number that solves the exercise on screen, found by giving up the same instance in another page. */
async function rightNumber(frame) {
  const { exercise, seed, exercises, open: number = 1, work } = await state(frame);
  const entry = (list, end) => list.split(",")[number - 1].split(end)[0];
  const link = exercises ? `exercise=${entry(exercises, ":")}&seed=${entry(work, ".")}` : `exercise=${exercise}&seed=${seed}`;
  if (!answers.has(link)) {
    const page = await open(`${link}&hints=3`);
    await button(page, "Show a solution").click();
    answers.set(link, (await state(page)).answer);
    await page.close();
  }
  return answers.get(link);
}

export const answerRight = async (frame) => enter(frame, "Answer", await rightNumber(frame));
export const answerWrong = (frame) => enter(frame, "Answer", "9999");
export const goTo = (frame, number) => button(frame, new RegExp(`^Exercise ${number}:`)).click();

/** What a browser tells a page that Back brings out of its cache. Playwright turns that cache off. */
export const throughCache = (frame) =>
  frame.evaluate(() => ["pagehide", "pageshow"].forEach((type) => dispatchEvent(new PageTransitionEvent(type, { persisted: true }))));

const server = await serve({
  folders: { "/": dist, "/lms/": path.join(root, "www/node_modules/scorm-again/dist") },
  pages: { "/platform.html": hostPage("<iframe></iframe>", '<script src="/lms/scorm12.js"></script>'), "/away.html": "Elsewhere" },
});

async function platformPage() {
  const page = await newPage();
  await page.goto(`${server.url}/platform.html`);
  return page;
}

/** Puts a new frame in the old one's place. */
async function frameAt(page, address) {
  await page.evaluate(async (src) => {
    const old = document.querySelector("iframe");
    await new Promise((onload) => Object.assign(old, { onload, src: "/away.html" }));
    await new Promise((onload) => old.replaceWith(Object.assign(document.createElement("iframe"), { onload, src, width: 1200, height: 680 })));
  }, address);
  return ready(page.frames()[1]);
}

/** It takes each report as the new truth, and replies only when told to, with what it held when it was asked. */
export async function spliceHost(state = null) {
  const page = await platformPage();
  await page.evaluate((state) => {
    const host = (window.host = { state, reports: [], questions: [] });
    addEventListener("message", ({ data }) => {
      if (data.subject === "SPLICE.getState") host.questions.push({ message_id: data.message_id, state: host.state });
      if (data.subject === "SPLICE.reportScoreAndState") host.state = host.reports[host.reports.push(data) - 1].state;
    });
  }, state);
  const reports = () => page.evaluate(() => window.host.reports);
  return {
    page,
    reports,
    score: async () => (await reports()).at(-1)?.score,
    open: (query) => frameAt(page, `/embed.html?${query}`),
    /** Replies to the last question, or to an earlier one, and waits until the frame has heard. */
    async reply({ back = 0, ...more } = {}) {
      await page.evaluate(([back, more]) => {
        const question = window.host.questions.at(-1 - back);
        if (question) top[0].postMessage({ subject: "SPLICE.getState.response", ...question, ...more }, "*");
        return new Promise((resolve) => (top[0].addEventListener("message", ({ data }) => data === "heard" && resolve()), top[0].postMessage("heard", "*")));
      }, [back, more]);
    },
    /** Leaves the frame for another page, and comes back by the browser's Back. */
    async back() {
      await page.evaluate(async () => {
        const frame = document.querySelector("iframe");
        await new Promise((resolve) => ((frame.onload = resolve), top[0].location.assign("/away.html")));
        await new Promise((resolve) => ((frame.onload = resolve), history.back()));
      });
      return ready(page.frames()[1]);
    },
  };
}

/** The page of a package that opens at these settings. */
export const packagePage = (settings) =>
  fs.readFileSync(path.join(dist, "offline.html"), "utf8").replace('name="cbc-view" content=""', `name="cbc-view" content="v=1&amp;${settings.replaceAll("&", "&amp;")}"`);

/** One student's record. Each visit is a session of its own, which starts from what the last one left. */
export async function scormPlatform(record = {}) {
  const page = await platformPage();
  /** What the platform holds. No call may have failed. */
  const held = async () => {
    const { cmi, errors } = await page.evaluate(() => ({ cmi: window.API.renderCMIToJSONObject().cmi, errors: window.errors }));
    assert.deepEqual(errors, []);
    const { lesson_status: status, score, exit, session_time: time } = cmi.core;
    return { status, raw: score.raw, exit, time, suspended: cmi.suspend_data };
  };
  const leave = async () => {
    await page.evaluate(() => new Promise((onload) => Object.assign(document.querySelector("iframe"), { onload, src: "/away.html" })));
    assert.ok(await page.evaluate(() => window.API.isTerminated()));
    return (record = await held());
  };
  let attending = false;
  return {
    page,
    held,
    leave,
    async attend(html, core = {}) {
      if (attending) await leave();
      attending = true;
      server.pages["/package.html"] = html;
      await page.evaluate(([{ status = "not attempted", raw = "", suspended = "" }, core]) => {
        const api = (window.API = new window.Scorm12API({ logLevel: 5 }));
        api.loadFromJSON({ suspend_data: suspended, core: { lesson_status: status, credit: "credit", ...(raw && { score: { raw } }), ...core } }, "cmi");
        window.errors = [];
        for (const name of ["LMSGetValue", "LMSSetValue", "LMSCommit", "LMSFinish"]) {
          const call = api[name].bind(api);
          api[name] = (...values) => {
            const [late, reply] = [api.isTerminated(), call(...values)];
            if (late || api.LMSGetLastError() !== "0") window.errors.push(`${name} ${values}`);
            return reply;
          };
        }
      }, [record, core]);
      return frameAt(page, "/package.html");
    },
  };
}
