import { negated } from "../conditions/condition";
import { conditionCode } from "../conditions/condition-code";
import type { Statement } from "../emit/statement";
import type { WizardControl } from "../kinds/control";
import type { Context, Entry } from "../kinds/kind";
import { Code, comment, joinCode, pascal } from "../pascal/code";
import { toTyped } from "../text/template";
import { declareValue } from "../variables/declare-value";
import { hasChoices, settleCode } from "./answers";
import { CONTROL_TYPES, holdsValue } from "./control-types";
import { creationCode, textsOf } from "./create-control";
import { carried, pictureForm } from "./media";
import { block, pageCode, textCode } from "./page-code";
import { type Placement, placementsOf } from "./placement";
import { rulesOf, titleFieldOf } from "./rules";
import { STANDARD_PAGE_TYPES } from "./standard-page-types";

type Statements = Generator<Statement<keyof WizardControl>>;

function hook(into: string, code: Code, field?: keyof WizardControl): Statement<keyof WizardControl> {
  return { section: "Code", into, code, field };
}

function* declareField(control: WizardControl, context: Context): Statements {
  const settle = settleCode(control);
  for (const statement of declareValue(control, { secret: control.type === "password" }, context)) {
    if (settle && statement.section === "Code" && statement.into === "SsVar_Default") {
      // The look-up leaves early, with whichever source answers.
      const lookUp = new Code(statement.code.text.replaceAll("\n", "\n  "));
      const last = pascal`if SameText(Name, ${control.name}) then Result := ${settle};`;
      yield { ...statement, code: pascal`try\n  ${lookUp}\nfinally\n  ${last}\nend;` };
    } else {
      yield statement;
    }
  }
}

function* validate(control: WizardControl, { number, page }: Placement, context: Context): Statements {
  const rules = [...rulesOf(control)];
  if (rules.length === 0) return;
  const titleField = titleFieldOf(control);
  const title = titleField ? textCode(control[titleField]) : control.name;
  const tests = rules.map(({ code, message, values = [] }) => {
    const reason = control.message ? textCode(control.message) : message.code(title, ...values);
    return pascal`if ${code} then\n    Result := ${reason}`;
  });
  const head = rules[0]?.refusesEmpty ? pascal`if Id = ${number}` : pascal`if (Id = ${number}) and (Value <> '')`;
  yield hook("SsValidation_Fault", pascal`${head} then\n  ${joinCode(tests, "\n  else ")};`);
  if (page.afterInstall) yield hook("SsValidation_IsAfterInstall", pascal`if Id = ${number} then Result := True;`);
  if (!control.message) yield* rules.map(({ message }) => message.declaration(context));
}

function mediaOf(
  control: WizardControl,
  { page }: Placement,
  { spec }: Context,
): ReturnType<typeof carried<"image" | "document">> {
  if (control.type === "image") {
    const isOuter = page.standard && STANDARD_PAGE_TYPES[page.standard].outer;
    return carried(control.image, pictureForm(control, spec, isOuter), "image");
  }
  const hasDocument = control.type === "richText" && control.document !== "";
  return hasDocument ? carried(control.document, { format: "document" }, "document") : { name: "", statements: [] };
}

function* behaviour(control: WizardControl, { number }: Placement, context: Context): Statements {
  const isThis = pascal`if Id = ${number} then`;
  const texts = textsOf(control).map(textCode);
  if (hasChoices(control)) {
    const rows = texts.map((text, row) => pascal`if Row = ${row} then Result := ${text};`);
    yield hook("SsControl_Text", block(isThis, rows), "choices");
  } else if (texts[0]) {
    yield hook("SsControl_Text", pascal`${isThis} Result := ${texts[0]};`, "caption");
  }
  if (control.type === "link")
    yield hook("SsStyle_Address", pascal`${isThis} Result := ${textCode(control.url)};`, "url");
  const rules = [
    ["shownIf", "SsControl_IsHidden"],
    ["enabledIf", "SsControl_IsDisabled"],
  ] as const;
  for (const [field, into] of rules) {
    const rule = control[field];
    if (rule) yield hook(into, pascal`${isThis} Result := ${conditionCode(negated(rule), context)};`, field);
  }
}

/** A field on a page that is never shown is still a variable. */
export function* emitControl(control: Entry<WizardControl>, context: Context): Statements {
  const isField = holdsValue(control.type);
  if (isField) yield* declareField(control, context);
  const placement = placementsOf(context.spec).get(control.id);
  if (!placement) return;
  const page = pageCode(context.spec, control.page);
  const begin = isField
    ? pascal`SsField_Begin(${placement.number}, ${page}, ${control.name});`
    : pascal`SsControl_Begin(${placement.number}, ${page});`;
  const media = mediaOf(control, placement, context);
  yield* media.statements;
  const title = isField ? control.name : control.codeName || toTyped(control.caption).slice(0, 60);
  const heading = comment([CONTROL_TYPES[control.type].label, title].filter(Boolean).join(": "));
  yield hook("SsPage_Create", joinCode([heading, begin, ...creationCode(control, media.name)], "\n"));
  yield* behaviour(control, placement, context);
  if (isField) yield* validate(control, placement, context);
}
