import type { Statement } from "../emit/statement";
import type { Component } from "../kinds/component";
import type { Context, Entry } from "../kinds/kind";
import { componentAtRow } from "../options/emit-option";
import { inTreeOrder } from "../options/option-tree";
import { scriptName } from "../options/script-name";
import { type Code, joinCode, pascal } from "../pascal/code";
import type { Spec } from "../schema";
import { COMPONENT_INFO } from "./geometry";
import { carried, pictureForm } from "./media";
import { textCode } from "./page-code";
import { isSwitchedOn } from "./standard-pages";

/** Whether the Components page has a place beside its list that describes them. */
export function describesComponents(spec: Spec): boolean {
  return isSwitchedOn(spec, "components") && spec.components.some((each) => each.description || each.picture);
}

/** Goes by place, because captions can be equal or translated. */
export function nameAtRow(spec: Spec): Code {
  const cases = inTreeOrder(spec.components).map(
    ({ id }, index) => pascal`  ${index}: Result := ${scriptName(spec.components, id)};`,
  );
  return pascal`case ${componentAtRow(pascal`Row`, spec)} of\n${joinCode(cases, "\n")}\nend;`;
}

export function* componentInfoStatements(
  { id, description, picture }: Entry<Component>,
  { spec }: Context,
): Generator<Statement<"description" | "picture">> {
  if (!describesComponents(spec)) return;
  const isThis = pascal`if SameText(Name, ${scriptName(spec.components, id)}) then`;
  if (description) {
    const code = pascal`${isThis} Result := ${textCode(description)};`;
    yield { section: "Code", into: "SsComponentInfo_Description", code, field: "description" };
  }
  if (picture) {
    const size = { width: COMPONENT_INFO.width, height: COMPONENT_INFO.pictureHeight };
    const { name, statements } = carried(picture, pictureForm(size, spec), "picture");
    yield* statements;
    yield { section: "Code", into: "SsComponentInfo_Picture", code: pascal`${isThis} Result := ${name};` };
  }
}
