import { choice, type Field } from "../kinds/fields";
import { type Context, error, type Finding, warning } from "../kinds/kind";
import { type Code, pascal } from "../pascal/code";

export type Scope = "install" | "machine" | "user";

export function scopeField(label = "For"): Field<Scope> {
  return choice({ label }, [
    { value: "install", label: "Whoever it is installed for" },
    { value: "machine", label: "Everyone" },
    { value: "user", label: "The current user" },
  ]);
}

/** A Boolean: whether the change is for everyone. */
export function forEveryoneCode(scope: Scope): Code {
  return scope === "install" ? pascal`IsAdminInstallMode` : pascal`${scope === "machine"}`;
}

export function* checkScope({ scope }: { scope: Scope }, { spec }: Context): Generator<Finding<{ scope: Scope }>> {
  const fix = { title: "Follow the install", values: { scope: "install" as const } };
  if (scope === "machine" && spec.install.scope !== "machine") {
    const report = spec.install.scope === "user" ? error : warning;
    yield report("scope", "recipe-needs-admin", "An install for the current user has no right to change this.", fix);
  }
  if (scope === "user" && spec.install.scope !== "user") {
    const message = "In an install for everyone, the current user is the administrator who approves it.";
    yield warning("scope", "recipe-for-wrong-user", message, fix);
  }
}
