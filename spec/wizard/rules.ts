import { isYes } from "../conditions/test-kind";
import type { WizardControl } from "../kinds/control";
import { type OwnMessage, ownMessage } from "../languages/own-message";
import { type Code, pascal } from "../pascal/code";
import type { Trial } from "../trial/trial";
import { hasChoices } from "./answers";
import { CONTROL_TYPES } from "./control-types";
import { matchesPattern, parsePattern } from "./pattern";

/** One reason to refuse a value, in both languages. In `code` the value is `Value`. */
export type Rule = {
  /** `%1` is the field's name, and `values` follow. */
  message: OwnMessage;
  values?: string[];
  /** Others let an empty value pass. */
  refusesEmpty?: boolean;
  code: Code;
  /** Without a trial, nothing is known of the machine, and only the text can fail. */
  fails(value: string, trial?: Trial): boolean;
};

const MESSAGES = {
  required: ownMessage("FieldRequired", "%1 must be filled in."),
  tick: ownMessage("FieldNotTicked", 'To continue, tick "%1".'),
  yesNo: ownMessage("FieldNotYesOrNo", "%1 must be 1 or 0."),
  choice: ownMessage("FieldNoChoice", "%1 must be one of these: %2."),
  number: ownMessage("FieldNoNumber", "%1 must be a whole number."),
  between: ownMessage("FieldOutOfRange", "%1 must be from %2 to %3."),
  minimum: ownMessage("FieldTooSmall", "%1 must be at least %2."),
  maximum: ownMessage("FieldTooLarge", "%1 must be at most %2."),
  pattern: ownMessage("FieldMalformed", "%1 is not in the right form."),
  path: ownMessage("FieldNoPath", "%1 must be a full path, such as C:\\Data."),
  network: ownMessage("FieldOnNetwork", "%1 must be on this computer, not on a network."),
  exists: ownMessage("FieldNotFound", "%1 was not found."),
};

const WHOLE_NUMBER = "#{1,18}|-#{1,18}";
const FULL_PATH = String.raw`[A-Za-z]:\\[!:*?"<>|]{0,}|\\\\[!\\:*?"<>|]+\\[!:*?"<>|]+`;

export function isWholeNumber(text: string): boolean {
  return matchesPattern(text, WHOLE_NUMBER);
}

function mustMatch(pattern: string, message: OwnMessage): Rule {
  const code = pascal`not SsPattern_Matches(Value, ${pattern})`;
  return { message, code, fails: (value) => !matchesPattern(value, pattern) };
}

function* rangeRules({ minimum, maximum }: WizardControl): Generator<Rule> {
  const both = isWholeNumber(minimum) && isWholeNumber(maximum);
  const said = (message: OwnMessage, limit: string): Pick<Rule, "message" | "values"> =>
    both ? { message: MESSAGES.between, values: [minimum, maximum] } : { message, values: [limit] };
  if (isWholeNumber(minimum)) {
    const code = pascal`StrToInt64(Value) < StrToInt64(${minimum})`;
    yield { ...said(MESSAGES.minimum, minimum), code, fails: (value) => BigInt(value) < BigInt(minimum) };
  }
  if (isWholeNumber(maximum)) {
    const code = pascal`StrToInt64(Value) > StrToInt64(${maximum})`;
    yield { ...said(MESSAGES.maximum, maximum), code, fails: (value) => BigInt(value) > BigInt(maximum) };
  }
}

function isOnNetwork(path: string, trial?: Trial): boolean {
  const drive = /^[abd-z]:/i.exec(path)?.[0].toUpperCase();
  if (trial && drive) return isYes(trial, `network ${drive}`, `${drive} is a network drive`);
  return /^[\\/]{2}/.test(path);
}

function* pathRules({ type, localOnly, mustExist }: WizardControl): Generator<Rule> {
  if (localOnly) yield { message: MESSAGES.network, code: pascal`SsNetwork_Holds(Value)`, fails: isOnNetwork };
  yield mustMatch(FULL_PATH, MESSAGES.path);
  if (!mustExist) return;
  const noun = type === "file" ? "File" : "Folder";
  yield {
    message: MESSAGES.exists,
    code: type === "file" ? pascal`not FileExists(Value)` : pascal`not DirExists(Value)`,
    fails: (path, trial) => trial !== undefined && !isYes(trial, `${noun} ${path}`, `${noun} ${path} exists`),
  };
}

function* checkboxRules({ required }: WizardControl): Generator<Rule> {
  yield {
    message: MESSAGES.yesNo,
    code: pascal`(Value <> '0') and (Value <> '1')`,
    // On its page, a box shows any other value as unticked, and then holds that.
    fails: (value, trial) => value !== "0" && value !== "1" && trial?.silent !== false,
  };
  if (required) yield { message: MESSAGES.tick, code: pascal`Value <> '1'`, fails: (value) => value !== "1" };
}

/** In the order in which they are tried. A rule may rely on those before it. */
export function* rulesOf(control: WizardControl): Generator<Rule> {
  const { type, pattern, required } = control;
  if (type === "checkbox") return yield* checkboxRules(control);
  if (hasChoices(control)) {
    const values = control.choices.map(({ value }) => value);
    const code = pascal`not SsValidation_IsChoice(Id, Value)`;
    const fails = (value: string): boolean => !values.includes(value);
    return yield { message: MESSAGES.choice, values: [values.join(", ")], refusesEmpty: true, code, fails };
  }
  if (required) {
    const fails = (value: string): boolean => !/[^\0- ]/.test(value);
    yield { message: MESSAGES.required, refusesEmpty: true, code: pascal`Trim(Value) = ''`, fails };
  }
  if (type === "number") yield* [mustMatch(WHOLE_NUMBER, MESSAGES.number), ...rangeRules(control)];
  if (type === "file" || type === "folder") yield* pathRules(control);
  const takesPattern = CONTROL_TYPES[type].fields.includes("pattern") && pattern !== "";
  if (takesPattern && !("fault" in parsePattern(pattern))) yield mustMatch(pattern, MESSAGES.pattern);
}

export function brokenRule(control: WizardControl, value: string, trial?: Trial): Rule | undefined {
  return [...rulesOf(control)].find((rule) => (value !== "" || rule.refusesEmpty) && rule.fails(value, trial));
}

/** The field that holds what messages call the control. A ticked box goes by its text. */
export function titleFieldOf({ type, title, caption }: WizardControl): "title" | "caption" | undefined {
  if (title !== "") return "title";
  return type === "checkbox" && caption !== "" ? "caption" : undefined;
}
