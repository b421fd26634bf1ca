import { CONSTANT_FORMS } from "@/compiler/engine/constants";
import { maskConstants } from "@/compiler/sections/constants";
import { type Context, error, type Finding, warning } from "../kinds/kind";
import { MESSAGE_NAMES } from "../languages/message-names";
import { findConstant, takesArguments, variableIn } from "../text/constants";
import { constantsIn, parseTemplate } from "../text/template";
import { addVariableFix } from "../uses/check-links";
import { findVariable, isFixed } from "./find-variable";

function usageIfMalformed(constant: string): string | undefined {
  const form = takesArguments(constant) && CONSTANT_FORMS.find(({ prefix }) => constant.startsWith(prefix));
  if (!form) return undefined;
  const masked = maskConstants(constant.slice(form.prefix.length));
  return masked === "" || form.shape?.test(masked) === false || /%(?![\da-f]{2})/i.test(masked)
    ? form.usage
    : undefined;
}

export function* checkTemplate(source: string, field: string, { spec }: Context): Generator<Finding> {
  if (!source.includes("{")) return;
  const last = parseTemplate(`${source} `).at(-1);
  if (last && "constant" in last) {
    const message = `{${last.constant.trimEnd()} has no closing brace. For a plain brace, write {{.`;
    yield error(field, findConstant(last.constant.trimEnd()) ? "unclosed-constant" : "unknown-constant", message);
    return;
  }
  for (const constant of new Set(constantsIn(source))) {
    const variable = variableIn(constant);
    const usage = usageIfMalformed(constant);
    if (variable && !findVariable(spec, variable)) {
      const message = `No field or variable is named ${variable}.`;
      yield error(field, "unknown-variable", message, addVariableFix(variable, spec));
    } else if (constant.startsWith("msg:") && !MESSAGE_NAMES.includes(constant.slice(4))) {
      yield error(field, "unknown-message", `Setup has no message "${constant.slice(4)}".`);
    } else if (usage) {
      yield error(field, "invalid-constant", `Write {${constant}} as ${usage}, and a plain % in it as %25.`);
    } else if (!findConstant(constant)) {
      const message = `{${constant}} is not a constant. In a project file, write {{ for a plain brace.`;
      yield error(field, "unknown-constant", message);
    }
  }
}

/** For a plain text field of a configured spec, in which all that could be filled in has been. */
export function* checkPlainText(text: string, field: string, { spec }: Context): Generator<Finding> {
  for (const [written, name = ""] of text.matchAll(/\{var:(\w+)\}/gi)) {
    const named = findVariable(spec, name);
    if (!named)
      yield warning(
        field,
        "unknown-variable",
        `No variable is named ${name}, so ${written} stays as it is.`,
        addVariableFix(name, spec),
      );
    else if (!isFixed(named)) {
      yield error(
        field,
        "not-fixed",
        `This text is settled when you build, but ${name} only when Setup runs. Use a fixed variable.`,
      );
    }
  }
}
