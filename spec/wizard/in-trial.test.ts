import { expect, test } from "vitest";
import { is } from "../conditions/testing";
import { specWith } from "../testing";
import { valueIn } from "../variables/expand";
import { outcomeText, shownPages, silentRefusals, validationMessage } from "./in-trial";
import { trialOf } from "./testing";

const ticked = is("value", { value: "{var:More}", operator: "is", operand: "1" });

const spec = specWith({
  pages: [
    { id: "late", after: "installing" },
    { id: "more", condition: ticked },
  ],
  standardPages: [
    { id: "finished", outcomes: [{ id: "a", type: "outcome", text: "In {var:Dir}.", condition: ticked }] },
  ],
  controls: [
    { type: "checkbox", page: "folder", name: "More", switch: "More" },
    { type: "folder", page: "more", name: "Dir", value: "D:\\x", localOnly: true, mustExist: true },
    { type: "text", page: "late", name: "Mail", required: true, enabledIf: ticked, message: "No mail for {var:Dir}." },
  ],
});
const [, folder, mail] = spec.controls;
const pagesIn = (changes) => shownPages(trialOf(spec, changes)).map(({ id }) => id);

test("pages follow their conditions, and an upgrade keeps its folder", () => {
  expect(pagesIn({})).toEqual(["folder", "ready", "installing", "late", "finished"]);
  expect(pagesIn({ installedVersion: "1", entered: { more: "1" } })).toEqual([
    "more",
    "ready",
    "installing",
    "late",
    "finished",
  ]);
});

test("Ready is shown against its switch only if no page comes before it", () => {
  const quiet = specWith({ standardPages: [{ id: "ready", shown: false }] });
  const firstTwo = (installedVersion) =>
    shownPages(trialOf(quiet, { installedVersion }))
      .map(({ id }) => id)
      .slice(0, 2);
  expect([firstTwo(""), firstTwo("1")]).toEqual([
    ["folder", "installing"],
    ["ready", "installing"],
  ]);
});

test("a switch may spell a tick in words", () => {
  const values = ["YES", "off", "2"].map((more) => valueIn(trialOf(spec, { switches: { more } }), "More"));
  expect(values).toEqual(["1", "0", "2"]);
});

test("what only the machine knows is asked", () => {
  const messageIf = (yes) =>
    validationMessage(folder, trialOf(spec, { ask: ({ label }) => (label === yes ? "yes" : "") }));
  expect(messageIf("")).toBe("Dir was not found.");
  expect(messageIf("D: is a network drive")).toBe("Dir must be on this computer, not on a network.");
  expect(messageIf("Folder D:\\x exists")).toBeUndefined();
});

test("disabled fields and skipped pages are not validated, nor silently what follows the installation", () => {
  const more = trialOf(spec, { entered: { more: "1" } });
  expect([validationMessage(mail, trialOf(spec)), validationMessage(mail, more)]).toEqual([
    undefined,
    "No mail for D:\\x.",
  ]);
  expect(silentRefusals(trialOf(spec))).toEqual([]);
  expect(silentRefusals(more)).toEqual(["The value of Dir is refused: Dir was not found."]);
});

test("the last page's text depends on the outcome", () => {
  expect([{}, { more: "1" }].map((entered) => outcomeText(trialOf(spec, { entered })))).toEqual([
    undefined,
    "In D:\\x.",
  ]);
});
