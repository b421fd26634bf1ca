import { origins } from "../configurations/choose";
import type { Statement } from "../emit/statement";
import { error, type Finding } from "../kinds/kind";
import { pascal } from "../pascal/code";
import type { Spec } from "../schema";
import { isVariableName, NAME_RULE } from "../variables/find-variable";
import { holdsValue } from "../wizard/control-types";
import { pageCode } from "../wizard/page-code";
import { placementsOf } from "../wizard/placement";

export type CodeName = { id: string; name: string };

/** Code may name what only some configurations have. */
export function storedSpecOf(spec: Spec): Spec {
  return origins.get(spec)?.stored ?? spec;
}

function nameOfControl({ type, name, codeName }: Spec["controls"][number]): string {
  return holdsValue(type) ? name : codeName;
}

/** Fields go by their own names, and other controls by their names in code. */
export function namedControls({ controls }: Spec): CodeName[] {
  return controls.map((control) => ({ id: control.id, name: nameOfControl(control) })).filter(({ name }) => name);
}

export function namedPages({ pages }: Spec): CodeName[] {
  return pages.flatMap(({ id, codeName }) => (codeName ? { id, name: codeName } : []));
}

export function* checkCodeName(
  { id, codeName }: { id: string; codeName: string },
  all: () => CodeName[],
): Generator<Finding<{ codeName: string }>> {
  if (codeName === "") return;
  if (!isVariableName(codeName)) {
    yield error("codeName", "invalid-code-name", NAME_RULE);
  } else if (all().some((other) => other.id !== id && other.name.toLowerCase() === codeName.toLowerCase())) {
    yield error("codeName", "duplicate-code-name", `Something else is named ${codeName} too.`);
  }
}

/** What the units `value` and `find` need to know. A script that uses neither gets none of it. */
export function* namesForCode(spec: Spec): Generator<Statement<never>> {
  const hook = { section: "Code", ifNeeded: true } as const;
  const placements = placementsOf(spec);
  if (placements.size > 0 || spec.pages.length > 0) {
    yield { ...hook, into: "SsValue_Show", code: pascal`SsPage_Changed;` };
  }
  for (const { control, number } of placements.values()) {
    const name = nameOfControl(control);
    const code = pascal`if SameText(Name, ${name}) then Result := ${number};`;
    if (name) yield { ...hook, into: "SsFind_ControlNumber", code };
  }
  for (const { id, name } of namedPages(spec)) {
    const code = pascal`if SameText(Name, ${name}) then Result := ${pageCode(spec, id)};`;
    yield { ...hook, into: "SsFind_PageNumber", code };
  }
}
