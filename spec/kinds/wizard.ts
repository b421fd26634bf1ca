import { toFileName } from "../text/file-name";
import { literal } from "../text/template";
import { hasFixedLayout, wizardCode } from "../wizard/emit-wizard";
import { isSwitchedOn, standardPageOf } from "../wizard/standard-pages";
import { unlessDefault } from "../written/settings";
import { choice, toggle, type ValuesOf } from "./fields";
import type { Kind } from "./kind";

export const wizardFields = {
  style: choice({ label: "Style" }, [
    { value: "modern", label: "Modern", help: "White, and a fifth larger." },
    { value: "classic", label: "Classic", help: "Grey and compact." },
  ]),
  stepList: toggle({ label: "List the steps down the side" }, false),
};

export type Wizard = ValuesOf<typeof wizardFields>;

export const wizard: Kind<Wizard> = {
  label: "Wizard",
  fields: wizardFields,
  check: () => [],

  *emit({ style }, context) {
    const { spec } = context;
    const onUpgrade = standardPageOf(spec, "folder").onUpgrade ? "no" : "";
    const groupOnUpgrade = standardPageOf(spec, "startMenu").onUpgrade || !spec.product.asWritten ? "no" : "";
    const hasGroup = spec.product.asWritten || spec.standardPages.some(({ id }) => id === "startMenu");
    const needsGroup = !hasGroup && spec.shortcuts.some(({ audience }) => audience === "group");
    yield {
      section: "Setup",
      values: {
        WizardStyle: [unlessDefault(style, "classic", spec), "style"],
        WizardResizable: hasFixedLayout(spec) ? "no" : "",
        DisableWelcomePage: isSwitchedOn(spec, "welcome") ? "no" : "",
        DisableDirPage: isSwitchedOn(spec, "folder") ? onUpgrade : "yes",
        DisableProgramGroupPage: isSwitchedOn(spec, "startMenu") ? groupOnUpgrade : "yes",
        DefaultGroupName: needsGroup ? literal(toFileName(spec.product.name)) : "",
        DisableReadyPage: isSwitchedOn(spec, "ready") ? "" : "yes",
        DisableFinishedPage: isSwitchedOn(spec, "finished") ? "" : "yes",
      },
    };
    yield* wizardCode(context);
  },
};
