import { lowerAscii } from "@/compiler/source/lower-ascii";
import type { Values } from "../../kinds/fields";
import type { OptionList } from "../../options/option-fields";
import { optionTree, withAncestors } from "../../options/option-tree";
import { ownNames, scriptName } from "../../options/script-name";
import type { Spec } from "../../schema";
import { membersOf } from "../../written/entry-tables";
import type { Reader, WrittenLine } from "./written-line";

export const readType: Reader = (line) => ({
  list: "setupTypes",
  values: {
    name: lowerAscii(line.filled("Name")),
    label: line.text("Description"),
    custom: line.has("iscustom"),
  },
});

/** The engine nests an option in the last one that is a level higher, so that must be the one that its name says. */
function readOption(line: WrittenLine, list: OptionList, spec: Spec): Values | undefined {
  const path = line.filled("Name").toLowerCase().split(/[\\/]/);
  const options: (Spec["tasks"] | Spec["components"])[number][] = spec[list];
  const last = optionTree(options).ordered.at(-1);
  const above = path.slice(0, -1).join("\\");
  const parent = last && withAncestors(last).find(({ entry }) => scriptName(options, entry.id) === above);
  if (above !== "" && !parent) return undefined;
  return {
    name: path.at(-1) ?? "",
    parent: parent?.entry.id ?? "",
    label: line.text("Description"),
    exclusive: line.has("exclusive"),
    alone: line.has("checkablealone"),
    followsParent: !line.has("dontinheritcheck"),
    restart: line.has("restart"),
  };
}

export const readComponent: Reader = (line, { spec }) => {
  const option = readOption(line, "components", spec);
  const named = membersOf(line.fixed("Types").toLowerCase());
  const space = line.number("ExtraDiskSpaceRequired") / 1024;
  const values = {
    types: [...ownNames(spec.setupTypes)].flatMap(([id, name]) => (named.includes(name) ? id : [])),
    ticked: spec.setupTypes.length > 0 || named.includes("full"),
    fixed: line.has("fixed"),
    extraSpace: Number.isInteger(space) ? space : 0,
    warnIfDropped: !line.has("disablenouninstallwarning"),
  };
  return option && { list: "components", values: { ...option, ...values } };
};

export const readTask: Reader = (line, { spec }) => {
  const option = readOption(line, "tasks", spec);
  const values = {
    heading: line.text("GroupDescription"),
    ticked: !line.has("unchecked"),
    tickedOnce: line.has("checkedonce"),
  };
  return option && { list: "tasks", values: { ...option, ...values } };
};
