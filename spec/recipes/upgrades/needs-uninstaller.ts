import { type Context, error, type Finding } from "../../kinds/kind";

/** Recipes that learn of an earlier install, or act at uninstall, cannot work without an uninstaller. */
export function* checkUninstaller({ spec }: Context): Generator<Finding<{ condition: null }>> {
  if (spec.install.uninstaller) return;
  const edits = [{ type: "set", section: "install", values: { uninstaller: true } } as const];
  const fix = { title: "Make an uninstaller", edits };
  yield error("condition", "recipe-needs-uninstaller", "This recipe needs an uninstaller, and Setup makes none.", fix);
}
