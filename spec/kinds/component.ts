import { conditionCode } from "../conditions/condition-code";
import { condition } from "../conditions/field";
import { flagList } from "../entries/flags";
import { checkOption, unusedOfOption } from "../options/check-option";
import { commonFlags, isManaged, optionCode } from "../options/emit-option";
import { optionFields } from "../options/option-fields";
import { ownName, scriptName } from "../options/script-name";
import { hasEngineTypes, IMPLIED_TYPE, isInType, setupTypesOf } from "../options/setup-types";
import { pascal } from "../pascal/code";
import { removesUnticked } from "../recipes/upgrades/removes-unticked";
import { toTyped } from "../text/template";
import { componentInfoStatements } from "../wizard/emit-component-info";
import { ownLine, scriptFields } from "../written/script-fields";
import { asset, integer, references, toggle, type ValuesOf, wording } from "./fields";
import { type EntryKind, type Finding, warning } from "./kind";

const { ticked, fixed, exclusive, ...otherFields } = optionFields("components");

const HOVER = "Shown on hover";

export const componentFields = {
  label: wording({ label: "Text" }, "text"),
  types: references({ label: "Ticked in" }, "setupTypes"),
  ticked,
  fixed,
  exclusive,
  condition: condition({ label: "Offer it only if" }),
  description: wording({ label: "Description", group: HOVER }, "text", true),
  picture: asset({ label: "Picture", group: HOVER }, "image"),
  ...otherFields,
  extraSpace: integer({ label: "Space it needs besides its files", group: "More" }, 0, {
    min: 0,
    max: 2 ** 40,
    unit: "KB",
  }),
  warnIfDropped: toggle({ label: "On an upgrade, warn that unticking does not remove it", group: "More" }, true),
  ...scriptFields(),
};

export type Component = ValuesOf<typeof componentFields>;

export const component: EntryKind<Component> = {
  label: "Component",
  fields: componentFields,

  fallbacks: ({ id }, { spec }) => ({ name: ownName(spec.components, id) }),

  unused(item, { spec }) {
    const hasTypes = spec.setupTypes.length > 0;
    const unused: (keyof Component)[] = unusedOfOption("components", item, spec);
    return unused.concat(hasTypes ? "ticked" : [], hasTypes && (!item.fixed || item.asWritten) ? [] : "types");
  },

  summary: ({ id, label }, { spec }) => ({ title: toTyped(label), detail: scriptName(spec.components, id) }),

  *check(item, { spec }) {
    yield* checkOption("components", item, spec) as Iterable<Finding<Component>>;
    if (
      item.condition &&
      isManaged("components", spec) &&
      spec.code.some((file) => /\bWizardSelectComponents\b/i.test(JSON.stringify(file)))
    ) {
      const message = "WizardSelectComponents in your code ticks the wrong row while this one is absent. Use a rule.";
      yield warning("condition", "selects-by-row", message);
    }
  },

  *emit(item, context) {
    const { spec } = context;
    const name = scriptName(spec.components, item.id);
    const managed = isManaged("components", spec);
    const types = setupTypesOf(spec);
    if (spec.setupTypes.length === 0 && !hasEngineTypes(spec)) {
      const Description = spec.languages.length > 0 ? "{code:SsCustomType_Text}" : IMPLIED_TYPE.label;
      yield { section: "Types", values: { Name: IMPLIED_TYPE.name, Description, Flags: "iscustom" } };
    }
    yield ownLine(item, {
      section: "Components",
      when: managed ? null : item.condition,
      values: {
        Name: [name, "name"],
        Description: [item.label, "label"],
        Types: [types.flatMap((type) => (isInType(item, type.id, spec) ? type.name : [])).join(" "), "types"],
        ExtraDiskSpaceRequired: [item.extraSpace > 0 ? String(item.extraSpace * 1024) : "", "extraSpace"],
        Flags: flagList({
          // The engine finds fixed components by their row, which the unit may have moved.
          fixed: item.fixed && !managed,
          ...commonFlags("components", item, spec),
          disablenouninstallwarning: !item.warnIfDropped || removesUnticked(spec),
        }),
      },
    });
    yield* componentInfoStatements(item, context);
    if (!managed) return;
    if (spec.components[0]?.id === item.id) {
      const code = pascal`Result := ${types.findIndex((type) => type.custom)};`;
      yield { section: "Code", into: "SsComponents_CustomType", code };
    }
    yield* optionCode("components", item, context);
    if (item.condition) {
      const code = pascal`SsComponents_Offer(${name}, ${conditionCode(item.condition, context)});`;
      yield { section: "Code", into: "SsComponents_ApplyRules", code, field: "condition" };
    }
  },
};
