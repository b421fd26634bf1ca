import { type Context, error, type Finding } from "../kinds/kind";
import { findConstant, variableIn } from "../text/constants";
import { parseTemplate } from "../text/template";
import { findVariable } from "./find-variable";

export function* checkTemplate(source: string, field: string, { spec }: Context): Generator<Finding> {
  for (const part of parseTemplate(source)) {
    if (!("constant" in part)) continue;
    const variable = variableIn(part.constant);
    if (variable && !findVariable(spec, variable)) {
      yield error(field, "unknown-variable", `No field or variable is named ${variable}.`);
    } else if (!findConstant(part.constant)) {
      const message = `{${part.constant}} is not a constant. In a project file, write {{ for a plain brace.`;
      yield error(field, "unknown-constant", message);
    }
  }
}
