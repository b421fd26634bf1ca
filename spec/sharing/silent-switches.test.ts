import { expect, test } from "vitest";
import { configure } from "../configurations/configure";
import { listingOf, specWith } from "../testing";
import { silentSwitches } from "./silent-switches";

const switchesOf = (changes) =>
  silentSwitches({ spec: configure(specWith(changes)), payload: listingOf("tool.exe"), assets: [] });
const usages = (changes) =>
  switchesOf(changes)
    .map(({ usage }) => usage)
    .slice(4);

test("a design has only the switches that it obeys", () => {
  expect(usages({})).toEqual(['/DIR="folder"']);
  expect(usages({ install: { scope: "ask" }, directives: [{ name: "CreateAppDir", value: "no" }] })).toEqual([
    "/ALLUSERS",
    "/CURRENTUSER",
  ]);
  expect(usages({ setupTypes: [{ label: "Full" }, { label: "Small" }], components: [{ label: "Help" }] })).toEqual([
    '/DIR="folder"',
    "/TYPE=name",
  ]);
  expect(usages({ recipes: [{ type: "portableMode" }] })).toContain("/PORTABLE");
});

test("components, tasks and languages go by the names that Setup takes", () => {
  const values = switchesOf({
    components: [
      { id: "docs", label: "Docs" },
      { label: "Manual", parent: "docs" },
    ],
    tasks: [{ label: "&Start with Windows", name: "autostart" }],
    shortcuts: [{ location: "desktop", offer: "ticked" }],
    languages: [{ name: "english" }, { name: "german", scriptName: "de" }],
  }).flatMap((each) => each.values?.map(({ name, label }) => `${name}: ${label}`) ?? []);
  expect(values).toEqual([
    "docs: Docs",
    "docs\\manual: Manual",
    "autostart: Start with Windows",
    "desktopicon: Create desktop icon",
    "english: English",
    "de: German",
  ]);
});

test("a variable's switch is told, but never its value", () => {
  const told = JSON.stringify(
    switchesOf({
      variables: [
        { name: "Key", switch: "Key", switchHelp: "Your licence key.", value: "hunter2", secret: true },
        { name: "Edition", type: "text", switch: "Unused" },
      ],
      tasks: [{ label: "Use {var:Key}" }],
      directives: [{ name: "Password", value: "hunter2" }],
    }),
  );
  for (const text of ["/Key=value", "Your licence key.", "/PASSWORD="]) expect(told).toContain(text);
  expect(told).not.toMatch(/hunter2|Unused/);
});
