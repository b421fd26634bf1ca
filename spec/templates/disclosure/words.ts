import { fillTemplate, fillText, type Resolve } from "../../configurations/fill";
import { fromProduct } from "../../configurations/product-values";
import { LIST_NAMES, SECTION_NAMES } from "../../kinds";
import type { Row, Value, Values, Variant } from "../../kinds/fields";
import type { Context, Entry, Kind } from "../../kinds/kind";
import { entryKindOf, kindOf } from "../../parts";
import type { Spec } from "../../schema";
import { findConstant, takesArguments } from "../../text/constants";
import { expandTemplate, parseTemplate } from "../../text/template";
import { valueInWords } from "../../value-in-words";
import { mapFields } from "../../walk-fields";

/** Longer or deeper values are listed by themselves, so that variables made of variables cannot flood the list. */
const [MAX_INSERTED, MAX_DEPTH] = [200, 20];

const STAND_INS = { name: "Your product", publisher: "Your company", appId: "[App ID]" };

const SHORT_LABELS = new Map([
  ["autopf", "Programs folder"],
  ["cmd", "cmd.exe"],
  ["tmp", "Temporary folder"],
]);

/** Gives only what is the same in every build and on every PC. */
function certainValues({ variables, configurations, product }: Spec): Resolve {
  const varying = new Set(configurations.flatMap(({ values }) => values.map((row) => row.variable)));
  const sources = new Map<string, string | undefined>();
  for (const { id, name, type, value } of variables) {
    const key = `var:${name.toLowerCase()}`;
    const isCertain = type !== "runtime" && type !== "expression" && !varying.has(id) && !sources.has(key);
    sources.set(key, isCertain ? value : undefined);
  }
  const known = new Map<string, string | undefined>();
  let depth = 0;

  function compute(constant: string): string | undefined {
    if (/^product:(architecture|configuration)$/.test(constant)) return undefined;
    const source = sources.get(constant.toLowerCase());
    if (source === undefined) return fromProduct(constant, product, "", (text) => fillText(text, resolve));
    const filled = fillTemplate(source, resolve);
    return parseTemplate(filled).every((part) => "text" in part) ? expandTemplate(filled, String) : undefined;
  }

  function resolve(constant: string): string | undefined {
    if (known.has(constant) || depth > MAX_DEPTH) return known.get(constant);
    known.set(constant, undefined);
    depth++;
    const value = compute(constant);
    depth--;
    if (value && value.length <= MAX_INSERTED) known.set(constant, value);
    return known.get(constant);
  }
  return resolve;
}

/** The spec with every certain value written out where it is used, and with all of its entries. */
export function withCertainValues(stored: Spec): Spec {
  const open = Object.entries(STAND_INS).filter(([name]) => stored.product[name as keyof typeof STAND_INS] === "");
  const spec = { ...stored, product: { ...stored.product, ...Object.fromEntries(open) } };
  const resolve = certainValues(spec);
  const filled = ({ fields }: Kind, item: Values): Values =>
    mapFields(fields, item, ({ field: { control }, value }) => {
      if (control.type === "template") return fillTemplate(value as string, resolve);
      return control.type === "text" || control.type === "payload-path" ? fillText(value as string, resolve) : value;
    });
  return Object.assign(
    {},
    spec,
    ...SECTION_NAMES.map((section) => ({ [section]: filled(kindOf({ section }), spec[section]) })),
    ...LIST_NAMES.map((list) => ({
      [list]: (spec[list] as Entry[]).map((entry) => filled(entryKindOf(list, entry) as Kind, entry)),
    })),
  );
}

/** A template with its folders named in words. Variables and look-ups stay as they are written. */
export function words(source: Value | undefined): string {
  return expandTemplate(String(source ?? ""), (constant) => {
    const isAsWritten = takesArguments(constant) || /^(var|msg|product):/i.test(constant);
    const label = isAsWritten ? undefined : (SHORT_LABELS.get(constant) ?? findConstant(constant)?.label);
    return label ? `[${label}]` : `{${constant}}`;
  }).replaceAll("\n", ", ");
}

/** A template has no files, so a program that it leaves unnamed is the author's own. */
export function commandLine(program: Value | undefined, ...args: (Value | undefined)[]): string {
  return [words(program) || "[Your main program]", ...args.map(words)].filter(Boolean).join(" ");
}

export function isInOwnFolder(path: string): boolean {
  return /^\{app\}(\\[^{]*)?$/i.test(path) && !path.includes("..");
}

function fieldInWords({ fields }: Variant, item: Values, name: string, context: Context): string {
  const [field, value = ""] = [fields[name], item[name]];
  if (field?.control.type !== "rows") {
    return field?.control.type === "template" ? words(value) : valueInWords(field, value, context);
  }
  const { variants } = field.control;
  const isOneSort = Object.keys(variants).length === 1;
  const told = (value as Row[]).map((row) => {
    const variant = variants[row.type] as Variant;
    const cells = Object.keys(variant.fields).map((cell) => fieldInWords(variant, row, cell, context));
    return isOneSort ? cells.join(" → ") : rowInWords(variant, row, context);
  });
  return told.join("; ");
}

function settingsOf(variant: Variant, item: Values, context: Context, names: readonly string[]): string[] {
  return names
    .filter((name) => String(item[name] ?? "") !== "")
    .map((name) => `${variant.fields[name]?.label}: ${fieldInWords(variant, item, name, context)}`);
}

export function rowInWords(variant: Variant, row: Values, context: Context): string {
  const told = settingsOf(variant, row, context, Object.keys(variant.fields)).join(", ");
  return told ? `${variant.label} (${told})` : variant.label;
}

/** The named fields that are not empty, each under its label. */
export function settings(variant: Variant, item: Values, context: Context, ...names: string[]): string {
  return settingsOf(variant, item, context, names)
    .map((told) => `${told}.`)
    .join(" ");
}

/** Padding could push a part out of sight, and marks of direction could make it read as something else. */
export function visible(text: string): string {
  return text
    .replace(/\s+/g, (gap) => (gap.includes("\n") ? `\n${gap.slice(gap.lastIndexOf("\n") + 1).slice(0, 16)}` : " "))
    .replace(/[^\P{C}\n\t]/gu, (mark) => `<U+${mark.codePointAt(0)?.toString(16).toUpperCase()}>`)
    .trim();
}
