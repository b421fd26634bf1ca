import { expect, test } from "vitest";
import { specWith } from "../testing";
import { trialOf } from "../wizard/testing";
import { rowsOf } from "./choice";
import { chooseType, componentRows, initialComponents, refreshComponents, toggleComponent } from "./component-choice";
import { listTasks, toggleTask } from "./task-choice";
import { EDITIONS, markOf } from "./testing";

const spec = specWith(EDITIONS);
const [home, pro] = ["home", "pro"].map((edition) => trialOf(spec, { entered: { edition } }));

function marks(choice, ...ids) {
  const rows = new Map(rowsOf(choice).map((row) => [row.id, markOf(row)]));
  return ids.map((id) => rows.get(id) ?? "absent").join(" ");
}

test("another edition changes the rows, and the first comes back as it was left", () => {
  const left = toggleComponent(initialComponents(home), "manual", home);
  const switched = refreshComponents(left, pro);
  expect(marks(switched, "games", "server", "manual", "sql", "tips")).toBe("absent ~ - x -");
  expect(rowsOf(refreshComponents(switched, home))).toEqual(rowsOf(left));
});

test("a locking rule survives a change of type, and a suggestion gives way to a click", () => {
  const small = chooseType(initialComponents(pro), "small", pro);
  expect(marks(small, "runtime", "audit", "server")).toBe("- x! -");
  expect(marks(toggleComponent(toggleComponent(small, "tips", pro), "audit", pro), "tips", "audit")).toBe("x x!");
});

test("ticking an option ticks and locks what it needs, and unticking frees that", () => {
  const ticked = toggleTask(listTasks(home), "firewall", home);
  expect(marks(ticked, "firewall", "service")).toBe("x x!");
  expect(marks(toggleTask(ticked, "firewall", home), "firewall", "service")).toBe("- x");
});

test("a parent can stand alone, and a child need not follow it", () => {
  const alone = toggleTask(listTasks(home), "txt", home);
  expect(marks(alone, "types", "txt", "log")).toBe("~ - -");
  expect(marks(toggleTask(alone, "types", home), "types", "txt", "log")).toBe("~ x -");
});

test("tasks keep their ticks when the list is made again, and start their headings once", () => {
  const again = listTasks({ ...home, components: new Set(["games"]) }, toggleTask(listTasks(home), "daily", home));
  expect(marks(again, "scores", "daily", "service")).toBe("x x x!");
  expect(
    rowsOf(again)
      .flatMap(({ heading }) => heading ?? [])
      .slice(0, 3),
  ).toEqual(["Games", "System", "Updates"]);
});

test("a row's size includes the children on offer", () => {
  const components = EDITIONS.components.map((each) => ({ ...each, extraSpace: each.id === "api" ? 1 : 0 }));
  const sized = specWith({ ...EDITIONS, components, files: [{ component: "manual" }] });
  const sizeIn = ({ entered }) => {
    const trial = trialOf(sized, { entered });
    return componentRows(initialComponents(trial), trial.context).find(({ id }) => id === "docs").size;
  };
  expect([sizeIn(home), sizeIn(pro)]).toEqual([1, 1025]);
});
