import { choice, type Field, type Fields, type ValuesOf } from "../../kinds/fields";
import type { Context, Finding } from "../../kinds/kind";
import type { Code } from "../../pascal/code";
import { literal } from "../../text/template";
import { defineRecipe, type Recipe, type RecipeItem, type RecipePreset } from "../define-recipe";
import {
  checkPrerequisite,
  PREREQUISITE_FIELDS,
  PREREQUISITE_NOTES,
  type Prerequisite,
  prerequisiteSteps,
  SUCCESS_CODES,
  unusedByPrerequisite,
} from "./prerequisite-steps";

type Architecture = "project" | "x86" | "x64" | "arm64";

export const architectureField: Field<Architecture> = choice({ label: "Architecture" }, [
  { value: "project", label: "The same as your product" },
  { value: "x86", label: "32-bit (x86)" },
  { value: "x64", label: "64-bit (x64)" },
  { value: "arm64", label: "Arm64" },
]);

export function architectureOf({ architecture }: { architecture: Architecture }, { spec }: Context): string {
  return architecture === "project" ? spec.product.architecture : architecture;
}

/** A recipe's example needs neither a network nor a file of its own. */
export const HARMLESS_PROGRAM = {
  origin: "path",
  path: "{sys}\\cmd.exe",
  arguments: "/c exit 0",
  hideWindow: true,
} as const;

type Runtime<F extends Fields> = {
  label: string;
  help: string;
  keywords: string;
  notes: readonly string[];
  fields: F;
  presets?: readonly RecipePreset<ValuesOf<F>>[];
  /** Those of its installer, for a silent run. */
  arguments: string;
  /** Where its installer differs from the usual. */
  initial?: { needsAdmin: boolean; lookAgain: boolean };
  check?(item: RecipeItem<F>): Iterable<Finding<ValuesOf<F>>>;
  describe(item: RecipeItem<F>, context: Context): { name: string; address: string; isFound: Code };
};

/** A prerequisite whose detection, address and arguments we know. */
export function defineRuntime<F extends Fields>(runtime: Runtime<F>): Recipe {
  const { label, help, keywords, notes, fields, presets, initial, check, describe } = runtime;
  const { needsAdmin, lookAgain } = PREREQUISITE_FIELDS;
  const shared = {
    ...PREREQUISITE_FIELDS,
    needsAdmin: { ...needsAdmin, initial: initial?.needsAdmin ?? needsAdmin.initial },
    lookAgain: { ...lookAgain, initial: initial?.lookAgain ?? lookAgain.initial },
  };
  const own = (item: Prerequisite): RecipeItem<F> => item as unknown as RecipeItem<F>;
  return defineRecipe<typeof PREREQUISITE_FIELDS>({
    label,
    help,
    area: "Prerequisites",
    keywords: `runtime redistributable dependency microsoft ${keywords}`,
    notes: [
      ...notes,
      "It is tried with stand-ins, and not yet with Microsoft's installer or address.",
      ...PREREQUISITE_NOTES,
    ],
    presets,
    fields: { ...fields, ...shared },
    example: { ...HARMLESS_PROGRAM, lookAgain: false },
    detail: (item, context) => literal(describe(own(item), context).name),
    fallbacks: (item, context) => ({
      address: literal(describe(own(item), context).address),
      fileName: "installer.exe",
      arguments: runtime.arguments,
      successCodes: SUCCESS_CODES,
    }),
    unused: unusedByPrerequisite,
    check: (item, context) => [
      ...((check?.(own(item)) ?? []) as Finding<Prerequisite>[]),
      ...checkPrerequisite(item, context),
    ],
    emit(item, context) {
      const { name, isFound } = describe(own(item), context);
      return prerequisiteSteps(item, context, literal(name), isFound);
    },
  });
}
