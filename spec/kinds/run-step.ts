import { gateFields, gateOf } from "../conditions/field";
import { installedMainProgram } from "../installed-files";
import { caption, literal, stockMessage, toTyped } from "../text/template";
import { template, text, toggle, type ValuesOf } from "./fields";
import type { Context, EntryKind } from "./kind";
import { checkTarget } from "./program-target";

export const runStepFields = {
  label: text({ label: "Check box text", help: "Shown on Setup's last page. Silent installs start nothing." }),
  target: template({ label: "Opens", help: "A program, a document or a web address." }, "installed-files"),
  arguments: template({ label: "Arguments" }),
  ticked: toggle({ label: "Ticked at first" }, true),
  ...gateFields(),
};

export type RunStep = ValuesOf<typeof runStepFields>;

function stockLabel({ spec }: Context): string {
  return `Launch ${spec.product.name}`;
}

export const runStep: EntryKind<RunStep> = {
  label: "Step",
  fields: runStepFields,

  fallbacks: (_item, context) => ({ label: stockLabel(context), target: installedMainProgram(context) ?? "" }),

  summary: ({ label, target }) => ({ title: label, detail: toTyped(target) }),

  check: ({ target }, context) => checkTarget(target, context),

  *emit(item, context) {
    const description =
      item.label === stockLabel(context)
        ? stockMessage("LaunchProgram", caption(context.spec.product.name))
        : literal(caption(item.label));
    yield {
      section: "Run",
      when: gateOf(item),
      values: {
        Filename: [item.target, "target"],
        Parameters: [item.arguments, "arguments"],
        Description: [description, "label"],
        // Through the shell, a program that needs elevation asks for it instead of failing with error 740.
        Flags: `postinstall shellexec skipifsilent${item.ticked ? "" : " unchecked"}`,
      },
    };
  },
};
