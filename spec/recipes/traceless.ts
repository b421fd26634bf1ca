import { allOf, type Condition } from "../conditions/condition";
import { type Statement, textOf } from "../emit/statement";
import type { Context } from "../kinds/kind";

// Two recipes let a run of Setup leave no trace on the PC. This is what they do to the rest of a project.

const MODES = {
  portableMode: { off: { type: "portable", not: true }, offCheck: "not SsPortable_IsOn" },
  launcher: { off: { type: "selfExtracting", not: true }, offCheck: "not SsLauncher_IsOn" },
} as const;

export type TracelessMode = keyof typeof MODES;

const ALL_MODES = Object.keys(MODES) as TracelessMode[];

function offered({ spec }: Context, among: readonly TracelessMode[] = ALL_MODES): TracelessMode[] {
  return among.filter((mode) => spec.recipes.some(({ type }) => type === mode));
}

function allOff(modes: TracelessMode[], condition: Condition | null): Condition | null {
  return modes.reduce<Condition | null>((rest, mode) => allOf(MODES[mode].off, rest), condition);
}

function allOffCheck(modes: TracelessMode[]): string {
  return modes.map((mode) => MODES[mode].offCheck).join(" and ");
}

/** The same entry, left out in these modes. */
export function leftOutIn<Item extends { condition: Condition | null }>(
  modes: readonly TracelessMode[],
  item: Item,
  context: Context,
): Item {
  return { ...item, condition: allOff(offered(context, modes), item.condition) };
}

/** One of the recipes writes the directive for both. */
export function* withoutUninstaller(mode: TracelessMode, context: Context): Generator<Statement<never>> {
  const modes = offered(context);
  if (context.spec.install.uninstaller && modes[0] === mode)
    yield { section: "Setup", values: { Uninstallable: allOffCheck(modes) } };
}

/** Keeps such a run from leaving shortcuts, registry values or fonts, and from refreshing the shell. */
export function withoutTraces(statement: Statement, list: string | undefined, context: Context): Statement {
  const modes = offered(context);
  if (!("values" in statement) || modes.length === 0) return statement;
  const { section, values, when = null } = statement;
  const given = (name: string): string => textOf(values[name]);
  if (section === "Setup") {
    const refreshes = ["ChangesAssociations", "ChangesEnvironment"].filter((name) => !/^(no)?$/.test(given(name)));
    const check = allOffCheck(modes);
    const gated = refreshes.map((name) => [name, given(name) === "yes" ? check : `${given(name)} and ${check}`]);
    return { ...statement, values: { ...values, ...Object.fromEntries(gated) } };
  }
  const leavesTrace =
    section === "Icons" || section === "Registry" || list === "shortcuts" || given("FontInstall") !== "";
  return leavesTrace ? { ...statement, when: allOff(modes, when) } : statement;
}
