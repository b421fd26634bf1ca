import { checkNaming } from "../options/check-option";
import { ownNames } from "../options/script-name";
import { toTyped } from "../text/template";
import { ownLine, scriptFields } from "../written/script-fields";
import { text, toggle, type ValuesOf, wording } from "./fields";
import { type EntryKind, error, type Finding, warning } from "./kind";

export const setupTypeFields = {
  label: wording({ label: "Text" }, "text"),
  custom: toggle(
    { label: "People pick the components", help: "Setup moves to this type when a box is changed." },
    false,
  ),
  name: text({ label: "Name", help: "For /TYPE= and upgrades. Keep it once you have released." }),
  ...scriptFields(),
};

export type SetupType = ValuesOf<typeof setupTypeFields>;

export const setupType: EntryKind<SetupType> = {
  label: "Setup type",
  fields: setupTypeFields,

  fallbacks: ({ id }, { spec }) => ({ name: ownNames(spec.setupTypes).get(id) }),

  summary: ({ label, name }) => ({ title: toTyped(label), detail: `/TYPE=${name}` }),

  *check(item, { spec }) {
    yield* checkNaming(item, spec.setupTypes) as Iterable<Finding<SetupType>>;
    const custom = spec.setupTypes.find((type) => type.custom);
    if (item.custom && custom?.id !== item.id) {
      const fix = { title: "Give it a set choice", values: { custom: false } };
      yield error("custom", "two-custom-types", "Only one setup type can let people pick the components.", fix);
    }
    if (!custom && spec.components.length > 0 && spec.setupTypes.at(-1)?.id === item.id) {
      const message = "No setup type lets people pick, so Setup hides the list of components and ignores /COMPONENTS=.";
      yield warning("custom", "no-custom-type", message);
    }
  },

  *emit(item, { spec }) {
    const { id, label, custom, asWritten } = item;
    if (spec.components.length === 0 && !asWritten) return;
    yield ownLine(item, {
      section: "Types",
      values: {
        Name: [ownNames(spec.setupTypes).get(id) ?? "", "name"],
        Description: [label, "label"],
        Flags: [custom ? "iscustom" : "", "custom"],
      },
    });
  },
};
