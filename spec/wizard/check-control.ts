import { lowerAscii } from "@/compiler/source/lower-ascii";
import { checkCodeName, namedControls } from "../code/code-names";
import type { WizardControl } from "../kinds/control";
import { type Context, type Entry, error, type Finding, warning } from "../kinds/kind";
import { variableIn } from "../text/constants";
import { constantsIn, expandTemplate } from "../text/template";
import { checkValue } from "../variables/check-value";
import { isSecret } from "../variables/dependencies";
import { hasChoices, settledAnswer } from "./answers";
import { boundsOf } from "./control-parts";
import { CONTROL_TYPES, holdsValue } from "./control-types";
import { extensionsOf } from "./create-control";
import { contains, freeAreaOf, overlaps, surfaceOf } from "./geometry";
import { wizardPages } from "./pages";
import { parsePattern } from "./pattern";
import { brokenRule, isWholeNumber } from "./rules";

type Control = Entry<WizardControl>;
type Findings = Generator<Finding<WizardControl>>;

const RADIO_ROW = 17;

function* checkPlace(control: Control, { spec }: Context): Findings {
  const page = wizardPages({ spec }).find(({ id }) => id === control.page);
  if (!page) {
    const fix = { title: "Remove it", edits: [{ type: "remove", list: "controls", id: control.id } as const] };
    return yield error<WizardControl>("page", "missing-page", "This control is on a page that no longer exists.", fix);
  }
  if (page.on && page.lacks) {
    yield warning(
      "page",
      "unshown-control",
      `Setup never shows the ${page.label} page, or this control. ${page.lacks}`,
    );
  }
  if (page.id === "installing" && holdsValue(control.type)) {
    yield warning("page", "field-while-installing", "Setup leaves this page by itself, so nobody can fill in a field.");
  }
  const bounds = boundsOf(control);
  const free = freeAreaOf(spec, page.id);
  if (!contains(free, bounds)) {
    const [width, height] = [Math.min(bounds.width, free.width), Math.min(bounds.height, free.height)];
    const x = Math.max(free.x, Math.min(bounds.x, free.x + free.width - width));
    const y = Math.max(free.y, Math.min(bounds.y, free.y + free.height - height));
    const fix = { title: "Move it to where it fits", values: { x, y, width, height } };
    const field = x !== bounds.x || width !== bounds.width ? "x" : "y";
    if (contains({ ...surfaceOf(spec, page.id), x: 0, y: 0 }, bounds)) {
      yield warning(field, "covers-page", "This control lies over the page's own content.", fix);
    } else {
      yield warning(field, "off-the-page", "This control reaches beyond the page, where nobody can see it.", fix);
    }
  }
  const earlier = spec.controls.slice(
    0,
    spec.controls.findIndex(({ id }) => id === control.id),
  );
  const isInTheWay = (other: Control): boolean =>
    other.page === control.page && !other.shownIf && holdsValue(other.type) && overlaps(boundsOf(other), bounds);
  const covered = control.shownIf || !holdsValue(control.type) ? undefined : earlier.find(isInTheWay);
  if (covered) yield warning("y", "overlapping-fields", `This field lies over ${covered.name}.`);
}

function* checkChoices({ type, choices, height }: Control): Findings {
  if (choices.length === 0) return yield error("choices", "no-choices", "There is nothing to choose. Add a choice.");
  const values = choices.map(({ value }) => lowerAscii(value));
  const doubled = choices.find((_, index) => values.indexOf(values[index] ?? "") !== index);
  if (doubled) yield error("choices", "duplicate-choice", `Two choices have the value "${doubled.value}".`);
  if (choices.some(({ label }) => label.trim() === ""))
    yield warning("choices", "empty-choice", "A choice has no text.");
  if (type === "radio" && height < choices.length * RADIO_ROW) {
    const fix = { title: "Make it taller", values: { height: Math.min(2000, choices.length * 22) } };
    yield warning("height", "cramped-choices", `It is too low for ${choices.length} choices.`, fix);
  }
}

function* checkRules(control: Control): Findings {
  const { type, pattern, minimum, maximum } = control;
  const parsed = parsePattern(CONTROL_TYPES[type].fields.includes("pattern") ? pattern : "");
  if ("fault" in parsed) yield error("pattern", "invalid-pattern", parsed.fault);
  if (type === "file" && extensionsOf(control).some((each) => /[\\/:"<>|]/.test(each))) {
    yield error("extensions", "invalid-extension", "List file types by their endings, such as: lic, key.");
  }
  if (type !== "number") return;
  for (const field of ["minimum", "maximum"] as const) {
    if (control[field] === "" || isWholeNumber(control[field])) continue;
    yield error(field, "invalid-limit", `"${control[field]}" is not a whole number of up to 18 digits.`);
  }
  if (isWholeNumber(minimum) && isWholeNumber(maximum) && BigInt(minimum) > BigInt(maximum)) {
    const fix = { title: "Swap them", values: { minimum: maximum, maximum: minimum } };
    yield error("minimum", "empty-range", `No number is at least ${minimum} and at most ${maximum}.`, fix);
  }
}

/** An empty default and an unticked box are meant to be changed. One with constants is known only to Setup. */
function* checkDefault(control: Control, { spec }: Context): Findings {
  if (control.value === "" || constantsIn(control.value).length > 0) return;
  const value = settledAnswer(control, expandTemplate(control.value, String));
  const rule = brokenRule({ ...control, required: false }, value);
  if (!rule) return;
  const reason = rule.message.textIn(spec, "english", "It", ...(rule.values ?? []));
  const fix = { title: "Clear the default", values: { value: "" } };
  yield warning("value", "refused-default", `Setup would refuse this default. ${reason}`, fix);
}

function* checkSecrets(control: Control, { spec }: Context): Findings {
  for (const field of ["title", "message"] as const) {
    const secret = constantsIn(control[field])
      .map(variableIn)
      .find((name) => name && isSecret(name, spec));
    if (secret) yield error(field, "secret-in-message", `Setup logs this text, so it cannot hold ${secret}.`);
  }
}

export function* checkControl(control: Control, context: Context): Findings {
  yield* checkPlace(control, context);
  if (control.type === "image" && !control.image) yield warning("image", "no-image", "Choose a picture to show.");
  if (control.type === "link" && !/^(https?:\/\/.|mailto:.|\{(?!\{))/i.test(control.url)) {
    const fix = /^[\w-]+\.\w/.test(control.url)
      ? { title: "Add https://", values: { url: `https://${control.url}` } }
      : undefined;
    yield error("url", "invalid-address", "A link's address starts with https://, http:// or mailto:.", fix);
  }
  if (!holdsValue(control.type)) return yield* checkCodeName(control, () => namedControls(context.spec));
  yield* checkValue(control, context);
  if (hasChoices(control)) yield* checkChoices(control);
  yield* checkRules(control);
  if (!hasChoices(control) || control.choices.length > 0) yield* checkDefault(control, context);
  yield* checkSecrets(control, context);
}
