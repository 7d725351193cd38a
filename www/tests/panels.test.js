import assert from "node:assert/strict";
import { test } from "node:test";
import fs from "node:fs";
import { ask, button, clickCell, column, download, enter, eventually, open, question, report, says, selected, state } from "./support/harness.js";

const panel = question;
const summary = (page) => page.locator(".summary");

test("k has evidence from above and from below", async () => {
  const page = await open("construction=td&q=5&tab=exact-k");
  await says(panel(page), /k=19, computed from the matrix.*paper states k = 19/);
  await button(panel(page), "Show a failing batch").click();
  const { items, union_size, served } = await report(page);
  assert.deepEqual([items.length, union_size, served], [20, 19, false]);
  await page.getByText("See for yourself").click();
  for (const server of [3, 11]) {
    await page.locator(`[data-server="${server}"]`).click();
    await button(page, "Switch this server off").click();
  }
  await button(page, "Select every item that avoids them").click();
  await says(panel(page), /Every item that avoids them is matched/);
  assert.equal((await report(page)).served, true);
  await button(page, "Switch all on").click();
  await enter(page, "Reads per server", "2");
  await says(panel(page), /Each server delivers 2 reads\. Then any 29 requests/);
});

test("a hard search shows bounds, stops, resumes, and never outlives its code", async () => {
  const page = await open("construction=td-blocks&q=16&groups=5&tab=exact-k");
  await says(summary(page), /k is between \d+ and \d+checking/);
  await enter(page, "Items", "2");
  assert.deepEqual(await selected(page), [2]);
  await button(page, "Stop").click();
  await says(summary(page), /stopped/);
  const stopped = await panel(page).textContent();
  await page.waitForTimeout(400);
  assert.equal(await panel(page).textContent(), stopped);
  await button(page, "Resume").click();
  await eventually(async () => assert.notEqual(await panel(page).textContent(), stopped));
  await page.getByLabel("Construction").selectOption("affine");
  await says(summary(page), /up to k = 256/);
  await page.waitForTimeout(400);
  await says(summary(page), /up to k = 256/);
});

/** Opens the reasons that "Is it optimal?" keeps folded. */
const unfold = (page) => panel(page).locator("> details").filter({ hasText: /^(Could there|Most items|Fewest copies)/ }).evaluateAll((folds) => folds.forEach((fold) => (fold.open = true)));

test("the bounds give the paper's verdicts", async () => {
  const verdicts = { td: /^Yes: it has the fewest copies.*Count the rows.*together hold 11 different items.*no code has fewer than 120 copies.*Fewest copies.*at least 120 copies/, affine: /^Yes.*at most 600 ÷ 20 fit: 30 items/, "td-blocks": /^It does not have the most items.*fits 27, not 25.*Construction IV.*gap of 3/, "td-extended": /^Yes: it has the most items.*Count the rows.*Suppose that there were 28.*at least 10 items.*27 items are the most.*1 short of the paper’s general count/, "td-punctured": /^Yes.*no more than these 22/ };
  const page = await open("q=5&tab=bounds");
  for (const [name, verdict] of Object.entries(verdicts)) {
    await page.getByLabel("Construction").selectOption(name);
    await eventually(async () => (await unfold(page), assert.match(await panel(page).textContent(), verdict)));
  }
  assert.equal(await panel(page).locator("svg").count(), 3);
  await page.getByText("notation: bound (2)").click();
  await eventually(async () => assert.ok((await panel(page).locator("math mfrac").count()) > 2));
});

test("a design that finishes after the reader has moved on is offered, not opened", async () => {
  const page = await open("tab=design");
  for (const [name, value] of Object.entries({ "items, n": "40", "batch size, k": "7", "servers, m": "10" })) await page.getByRole("textbox", { name, exact: true }).fill(value);
  await button(panel(page), "Find a code").click();
  await button(page, "Larger q").click();
  await button(page, "Take the best so far").click();
  await button(page, "Open the design with 40 items").waitFor();
  await says(summary(page), /^20 items/);
});

test("an edit changes k, and the failing axiom names its place", async () => {
  const page = await open("q=3&tab=edit");
  await clickCell(page, 1, 1);
  await says(summary(page), /35 copies.*up to k = 8/);
  await ask(page, "Why does it work?", "The geometry’s rules");
  await says(panel(page), /Fails.*[Ll]ine 1 /);
  await button(panel(page), "Show").click();
  assert.match(await column(page, 1).getAttribute("class"), /marked/);
  await button(page, "Undo").click();
  await says(panel(page), /obeys every rule of its geometry: affine plane of order 3.*just checked/);
  assert.doesNotMatch(await panel(page).textContent(), /Fails/);
});

test("the proof follows the selection, and each fact can be shown", async () => {
  const page = await open("construction=td&q=4&select=1,2,5,7,9,17&tab=why");
  await button(page, /longer proof/).click();
  await says(panel(page), /^Because items never crowd onto too few servers\. We prove that this batch of 6 items[^=]*$/);
  await page.getByText("In the paper’s notation").click();
  await says(panel(page), /g\s=\s1.*i\s=\s1.*j\s=\s1.*h\s=\si \+ 1.*=8≥6=r/);
  await column(page, 3).click();
  await says(panel(page), /h ≥ i \+ 2.*≥7=r/);
  await enter(page, "Items", "1-12");
  await says(panel(page), /beyond the code’s promise/);
  const unfold = () => page.getByText("The facts behind the proofs").click();
  await unfold();
  await eventually(async () => assert.equal(await panel(page).locator("details").getByRole("button").count(), 8));
  for (const title of await panel(page).locator("details").getByRole("button").allTextContents()) {
    await button(page, title).click();
    assert.equal(await panel(page).locator("svg").count(), 1);
    await button(page, "Show me").click();
    assert.equal(await button(panel(page), "Show me").count(), 1);
    assert.ok((await selected(page)).length > 0 && (await state(page)).select !== "1-12", title);
    await button(page, "‹ The proof").click();
    await unfold();
  }
});

test("every question opens with its answer, at any q, and no placeholder shows", async () => {
  for (const link of ["q=2", "construction=td&q=9", "q=32", "construction=projective&q=3", "construction=uniform-subsets"]) {
    const page = await open(`${link}&select=1,4`);
    await says(summary(page), /checked/);
    for (const name of await page.locator(".questions button").allTextContents()) {
      await ask(page, name);
      await says(panel(page).locator("> :first-child.lead"), /^[^{}]{40,}$/);
      await panel(page).locator("details").evaluateAll((all) => all.forEach((details) => (details.open = true)));
      await says(panel(page), /^[^{}]{60,}$/);
    }
    await button(page, "Close the question").click();
    await page.locator("[part=picture]").waitFor();
  }
});

test("the plane leads with the short proof, counted on the matrix", async () => {
  const page = await open("q=5&tab=why");
  await says(panel(page), /^Any 25 items.*Switch off server 1\. The 6 lines through this point are spokes.*Recounted on the matrix: 24 items/);
  await button(page, "Show them").click();
  const { items, union_size, served } = await report(page);
  assert.deepEqual([items.length, union_size, served, (await state(page)).down], [24, 24, true, "1"]);
  await button(page, /longer proof/).click();
  await says(panel(page), /^Because items never crowd onto too few servers\. We prove that this batch of 24 items/);
});

test("k under failures and repeats is charted, and its failing case can be shown", async () => {
  const page = await open("q=4&tab=exact-k");
  await says(panel(page).locator("svg"), /servers that fail16014113212/);
  await button(page, "With any 2 servers down: 13").click();
  await says(panel(page), /Any 2 servers may fail\. Then any 13 requests can be served/);
  await button(page, "Show it").click();
  const { items, union_size, served } = await report(page);
  assert.deepEqual([items.length, union_size, served, (await state(page)).failures], [14, 13, false, 2]);
  assert.equal(await page.locator(".server-headers .down").count(), 2);
  await says(panel(page), /Any 2 servers may fail\. Then any 13 requests/);
  await button(page, "Switch all on").click();
  await button(page, "With up to 3 requests for one item: 10").click();
  await says(panel(page), /any 10 requests can be served.*11 requests for 4 items fails: it reaches only 10 servers/);
  await button(page, "Show it").click();
  await says(page.getByRole("status"), /4 items reach 10 servers.*✗ With 3 requests for each/);
  await says(summary(page), /up to k = 16.*optimal/);
  await says(panel(await open("q=3&tab=exact-k&failures=3")), /not even one request is safe\. Say that servers [\d, –]+ are down\. One item then has no copy/);
  await enter(page, "Requests per item", "0");
  await says(page.getByRole("alert"), /Repeats must be.*“0”/);
});

test("the designer opens a verified code and names its proof", async () => {
  const page = await open("tab=design");
  const design = async (n, k, m) => {
    for (const [name, value] of Object.entries({ "items, n": n, "batch size, k": k, "servers, m": m })) await page.getByRole("textbox", { name, exact: true }).fill(String(value));
    await button(panel(page), "Find a code").click();
  };
  await design(9, 5, 6);
  await says(panel(page), /18 copies, optimal: .*Jia.*Checked on the matrix: any 5/);
  await says(summary(page), /^9 items6 servers18 copies.*optimal/);
  await ask(page, "Is it optimal?");
  await panel(page).getByText("Fewest copies", { exact: true }).click();
  await says(panel(page), /^Yes: it has the most items, and the fewest copies.*fewer than 18 copies\. The reason: .*Jia/);
  await ask(page, "Make your own", "Design");
  await button(page, /^n = 15: /).click();
  await says(summary(page), /^15 items6 servers40 copies/);
  for (const [n, k, m, cause] of [[9, 7, 6, /k = 7 is more than m = 6/], [3, 4, 6, /more than n/], [0, 1, 1, /at least 1/], [9000, 2, 9, /8192/]]) {
    await design(n, k, m);
    await says(page.getByRole("alert"), cause);
  }
  await design(40, 7, 10);
  await button(page, "Cancel").click();
  await says(summary(page), /^15 items/);
  await design(40, 7, 10);
  await button(page, "Take the best so far").click();
  await says(panel(page), /above the lower bound.*Checked on the matrix: any 7/);
});

test("a TD's proof opens the fans or evens out, for the two points that the reader picks, at any q", async () => {
  const page = await open("construction=td&q=4&tab=why");
  await says(panel(page), /^Any 11 items.*Switch off servers 1, 2\. The two points are in one group.*10 items each have their own server/);
  await button(panel(page), /^Switch off point 7/).click();
  await says(panel(page), /Switch off servers 2, 7\. The two points are in different groups.*Cross out/);
  assert.deepEqual([(await state(page)).down, (await selected(page)).length, (await report(page)).served], ["2,7", 10, true]);
  await button(page, "Two in one group").click();
  await says(panel(page), /are in one group/);
  await says(panel(await open("construction=td&q=32&tab=why")), /^Any 991 items.*990 items each have their own server/);
});

test("the band takes the plane's numbers, and loses to it only under strain", async () => {
  const page = await open("q=4&picture=compare");
  await says(page.locator(".picture"), /of 20 random.*all is well, this code has k = 16, the band 16, and chance 16\..*fails, this code has k = 14, the band 11.*twice, this code has k = 13, the band 5,/);
  await button(page, "Open the band").click();
  await says(summary(page), /^20 items16 servers80 copiesbatches up to k = 16✓ checkedoptimal/);
  assert.deepEqual(await state(page).then(({ construction, n, m }) => [construction, n, m]), ["band", 20, 16]);
  await enter(page, "items", "9");
  await says(page.getByRole("alert"), /n = 9 is less than m = 16/);
  await says(summary(await open("construction=band&n=42&m=36")), /252 copiesbatches up to k = 36/);
});

test("random placements with even rows do as well as the plane, and free ones do not", async () => {
  const page = await open("q=4&picture=chance&draws=10");
  await says(page.locator(".dials"), /0 of 10 read every such batch/);
  await button(page, "Even rows").click();
  await says(page.locator(".dials"), /10 of 10 read every such batch/);
  assert.equal((await state(page)).placement, "even");
});

test("a certificate is downloaded, or refused with the reason", async () => {
  const page = await open("construction=td&q=4&tab=exact-k");
  const { format, k, violator, cases } = JSON.parse(fs.readFileSync(await download(page, button(page, "Download a certificate")), "utf8"));
  assert.deepEqual([format, k, violator.items.length, cases.length], ["cbc-certificate/1", 11, 12, 66]);
  for (const [settings, reason] of [["q=3&failures=1", /failures/], ["construction=td&q=32", /too large|limit/]]) {
    const other = await open(`${settings}&tab=exact-k`);
    await button(other, "Download a certificate").click();
    await says(other.getByRole("alert"), reason);
  }
});

test("for up to 8 servers the map says where bound (1) is tight, above or open", async () => {
  const page = await open("tab=design");
  for (const [name, value] of Object.entries({ "items, n": "30", "batch size, k": "6", "servers, m": "8" })) await page.getByRole("textbox", { name, exact: true }).fill(value);
  await button(page, /^n = 46: from 168 to 168 copies.*computed here/).waitFor();
  await button(page, /^n = 25: from 74 to 75 copies.*It is open/).waitFor();
  await says(page.locator(".key"), /1 above bound \(1\), computed here.*open: 2 to 3 above.*tight, computed here/s);
  assert.ok((await page.locator(".key li").count()) < 14);
});
