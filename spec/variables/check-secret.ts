import { type Context, type Finding, warning } from "../kinds/kind";
import type { Owner } from "../parts";
import { holdsSecret } from "./dependencies";

/** What the engine writes to its log, with no way to stop it. */
function isLogged(owner: Owner, field: string): boolean {
  if ("section" in owner) return owner.section === "install" && field === "folder";
  if (owner.list === "registry") return field === "key" || field === "name";
  if (owner.list === "run") return field === "target";
  if (owner.list === "shortcuts") return field === "name";
  // An INI entry warns of its value itself.
  if (owner.list === "ini") return ["file", "section", "key"].includes(field);
  return field !== "condition" && ["files", "folders", "deletions"].includes(owner.list);
}

export function* checkSecretUse(template: string, owner: Owner, field: string, { spec }: Context): Generator<Finding> {
  if (!/\{var:/i.test(template) || !isLogged(owner, field) || !holdsSecret(template, spec)) return;
  const message =
    "This holds a secret, and Setup's log shows it. Registry data and a program's arguments stay out of the log.";
  yield warning(field, "secret-in-log", message);
}
