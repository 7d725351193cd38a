// The lesson's figures under a reader's hands: every question has an answer, and no click contradicts the text.

import assert from "node:assert/strict";
import { test } from "node:test";
import { button, eventually, says, visit } from "./support/harness.js";
import { addressOf, facts, PARTS, set } from "./support/lesson.js";

const setting = (attributes) => (figure) => set(figure.page(), figure.id, attributes);
const select = (items) => setting({ select: items });
const press = (...names) => async (figure) => {
  for (const name of names) await button(figure, name).click();
};
const cells = (...list) => async (figure) => {
  await figure.scrollIntoViewIfNeeded();
  for (const [item, server] of list) {
    const [across, down] = [await figure.locator(`[data-item="${item}"]`).boundingBox(), await figure.locator(`[data-server="${server}"]`).boundingBox()];
    await figure.page().mouse.click(across.x + across.width / 2, down.y + down.height / 2);
  }
};
/** Writes each digit by as many clicks. */
const write = (...rows) => press(...rows.flatMap((row, y) => [...row].flatMap((digit, x) => Array(Number(digit) || 0).fill(new RegExp(`^Row ${y + 1}, column ${x + 1}`)))));

const ANSWERS = {
  course: {
    dare: select("1-9"),
    careless: select("1,4,6,8,10"),
    clash: select("1,2"),
    place: cells([1, 3], [3, 4]),
    stuck: select("1-4,6,7"),
    deceive: select("1,2,4,7"),
    hunt: select("2,3,5,6,8"),
  },
  "course-lines": {
    plane: select("7-9"),
    ring: setting({ slopes: "0,2" }),
    six: (figure) => figure.getByRole("slider", { name: "Slope a of line 2" }).fill("3"),
    missing: press("Turn", "Turn", "Turn", "Turn"),
    attack: select("1-10"),
    thrift: press(/^Remove item 1 from server 1$/),
    often: press("Draw 1000 placements"),
    evened: press("Draw 100 placements"),
    stress: press(/any 2 servers down/),
  },
  "course-designs": {
    resolve: select("5-8"),
    squares: write("..3", ".31", "312"),
    overlaid: write("...", "312", "231"),
    fans: press("Open a fan", "Open a fan"),
    even_out: press("Cross out", "Read them"),
    two_rows: press(/^Count server 1$/, /^Count server 7$/),
    rival: press("Draw 100 placements"),
    family: select("2-4,6-8,10-12,14-16"),
  },
};

/** What the replies and the text after them say about the random placements. */
const CHANCE = {
  often: ({ drawn, drawn_as_good }) => drawn_as_good < drawn / 100,
  evened: ({ drawn, drawn_as_good }) => drawn_as_good > drawn * 0.9,
  rival: ({ drawn_as_good }) => drawn_as_good === 0,
};

for (const [part, answers] of Object.entries(ANSWERS)) {
  test(`each question of ${part}.html is open at first, and knows its answer`, async () => {
    const page = await visit(addressOf(part));
    assert.equal(await page.locator(".question:not(:has(.answers))").count(), Object.keys(answers).length);
    for (const [id, answer] of Object.entries(answers)) {
      const reply = page.locator(`.reply > [for="${id}"]:not([hidden])`);
      await says(reply, /\w/);
      assert.equal(await reply.getAttribute("class"), null, id);
      await answer(Object.assign(page.locator(`#${id}`), { id }));
      await eventually(async () => assert.equal(await reply.getAttribute("class"), "right", id));
      assert.doesNotMatch(await reply.textContent(), /…/, id);
      if (id in CHANCE) assert.ok(CHANCE[id](await facts(page, id)), id);
    }
  });
}

/** What the text claims of a figure, whatever the reader clicks. Every other figure must keep its code. */
const CLAIMS = {
  dare: ({ served, selected }) => served === selected <= 9,
  attack: ({ served, selected }) => served === selected <= 9,
  everything: ({ served, selected }) => served === selected <= 4,
  pairs: ({ served, selected }) => served === selected <= 4,
  hunt: ({ served, selected }) => served || selected >= 5,
  family: ({ served, selected }) => served || selected >= 12,
  missing: ({ items_to_read, m }) => items_to_read === m - 1,
  fans: ({ items_to_read, m }) => items_to_read === m - 2,
  even_out: ({ items_to_read, m }) => items_to_read === m - 2,
  thrift: ({ rows_hold, rows_need }, { removed }) => rows_hold === rows_need - (removed ? 1 : 0),
  extra: ({ rows_hold, rows_need }) => rows_hold < rows_need,
  eighteenth: ({ rows_hold, rows_need }) => rows_hold < rows_need,
  two_rows: ({ rows_hold }) => rows_hold === 9,
  place: ({ n, m }) => n === 6 && m === 4,
};

/** Runs in the page: clicks one of the figure's controls, and waits until the figure has answered. */
async function clickOne(figure, draw) {
  const controls = [...figure.shadowRoot.querySelectorAll("button:enabled, [role=button]")].filter((control) => !/^(Draw 1000|Open it)/.test(control.textContent));
  controls[draw % controls.length]?.dispatchEvent(new MouseEvent("click", { bubbles: true, composed: true }));
  await new Promise((resolve) => setTimeout(resolve));
}

for (const part of PARTS) {
  test(`seeded clicks on every figure of ${part}.html leave its text true`, async () => {
    const page = await visit(addressOf(part));
    let seed = 19;
    for (const figure of await page.locator("cbc-explorer:not([exercises])").all()) {
      await figure.scrollIntoViewIfNeeded();
      const [id, first] = await figure.evaluate(({ id, facts }) => [id, facts]);
      const holds = CLAIMS[id] ?? (({ n, m, storage }) => n === first.n && m === first.m && storage === first.storage);
      for (let click = 0; click < 12; click++) {
        await figure.evaluate(clickOne, (seed = (seed * 48271) % 2147483647));
        await eventually(async () => {
          const [now, state] = await figure.evaluate(({ facts, state }) => [facts, state]);
          assert.ok(holds(now, state), `${id}: ${JSON.stringify([now, state])}`);
        });
      }
      assert.equal(await figure.locator(".notice").count(), 0, id);
    }
  });

  test(`on a phone each control in the figures of ${part}.html is at least 24 px wide and high`, async () => {
    const page = await visit(addressOf(part), { viewport: { width: 390, height: 844 }, hasTouch: true });
    const small = await page.locator("cbc-explorer:not([exercises])").evaluateAll((all) => all.flatMap((figure) => {
      const boxes = [...figure.shadowRoot.querySelectorAll("button, input, [role=button]")].filter((control) => control.checkVisibility() && !control.closest(".unseen")).map((control) => control.getBoundingClientRect());
      const least = Math.min(...boxes.flatMap(({ width, height }) => [width, height]));
      return least < 23.5 ? [`${figure.id}: ${Math.round(least)} px`] : [];
    }));
    assert.deepEqual(small, []);
  });
}
