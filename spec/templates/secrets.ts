import { applyEdits, type Edit } from "../edits";
import { mapTexts, type TextVisit } from "../map-texts";
import type { FieldRef } from "../parts";
import type { Spec } from "../schema";
import { escapePattern } from "../text/escape-pattern";
import { constantsIn, toTyped } from "../text/template";
import { sameName } from "../written/settings";

/** `emptied` held a secret and nothing else, so whoever uses the template has to give their own. */
export type Cleaned = { spec: Spec; emptied: FieldRef[]; trimmed: FieldRef[] };

const SECRET_NAME =
  /(pass(word|wd|phrase)|pwd|secret|(?<!publickey)token|(api|private|signing|access|secret)[_-]?key)\d*$/i;
const SIGNING_DIRECTIVES = ["SignTool", "SignedUninstaller"];
/** A shorter one would match innocent text. */
const MIN_TRACED_LENGTH = 4;

/** In each, the group `secret` is what must go. */
const IN_ANY_TEXT = [
  /\b[a-z][a-z\d+]{1,15}:\/\/[^\s/:@]{0,200}:(?<secret>[^\s/@]{1,200})@/dgi,
  /(?<secret>-----BEGIN [A-Z ]{0,30}PRIVATE KEY-----[^-]*(-----END [A-Z ]{0,30}PRIVATE KEY-----)?)/dg,
];
const ASSIGNED = String.raw`\w{0,40}(?:password|passwd|pwd)=(?:"(?<quoted>[^"\r\n]+)"|(?<secret>[^\s;"'&]+))`;
const IN_PLAIN_TEXT = [new RegExp(String.raw`\b${ASSIGNED}`, "dgi")];
// After a space, it would be a comparison.
const IN_CODE = [new RegExp(`[;"'&?/-]${ASSIGNED}`, "dgi")];
const IN_SCRIPT = [/^[ \t]*(?:Password|SignTool)[ \t]*=[ \t]*(?<secret>\S.*)/dgim];
const NAMED_IN_CODE = [
  /^[ \t]*#[ \t]*define[ \t]+(?<name>\w+)[ \t=]+(?:"(?<quoted>[^"\r\n]+)"|'(?<secret>[^'\r\n]+)')/dgim,
  /\b(?<name>\w{1,80})[ \t]*:?=[ \t]*'(?<secret>(?:[^'\r\n]|'')+)'/dg,
];

/** The variables and preprocessor names that a text takes its value from. */
function namesIn(text: string): string[] {
  return constantsIn(text).flatMap((constant) => /^(?:var:|#)\s*(\w+)/.exec(constant)?.[1]?.toLowerCase() ?? []);
}

/** Text that only says where a secret comes from, such as `{var:Password}`, gives none away. */
function isReference(text: string): boolean {
  return /^(\{(var:|#|code:|param:|%)[^{}|]*\})+$/.test(text);
}

function holdsSecret({ owner, item, path }: TextVisit, secretNames: Set<string>, spec: Spec): boolean {
  const [name = "", rowId, rowField] = path;
  const isSecretName = (given: unknown): boolean =>
    SECRET_NAME.test(String(given)) || secretNames.has(String(given).toLowerCase());
  const isSecretVariable = (variable: Spec["variables"][number] | undefined): boolean =>
    variable !== undefined && variable.type !== "flag" && (variable.secret || isSecretName(variable.name));
  if (name === "password") return true;
  if (!("list" in owner)) return false;
  switch (owner.list) {
    case "directives":
      return name === "value" && sameName(String(item.name), "Password");
    case "variables":
      return ["value", "expression"].includes(name) && isSecretVariable(item as Spec["variables"][number]);
    case "controls":
      return name === "value" && (item.type === "password" || (item.type === "text" && isSecretName(item.name)));
    case "configurations": {
      const row = (item as Spec["configurations"][number]).values.find(({ id }) => id === rowId);
      return rowField === "value" && isSecretVariable(spec.variables.find(({ id }) => id === row?.variable));
    }
    default:
      return (
        (name === "data" || name === "value") && isSecretName(item.key && owner.list === "ini" ? item.key : item.name)
      );
  }
}

/** Follows references from the places that take a password to the variables and definitions that hold it. */
function findSecretNames(spec: Spec): Set<string> {
  const names = new Set<string>();
  for (let known = -1; known < names.size; ) {
    known = names.size;
    mapTexts(spec, (visit) => {
      const secrets = holdsSecret(visit, names, spec) ? [visit.text] : spansIn(visit, names).map(({ text }) => text);
      for (const name of secrets.flatMap(namesIn)) names.add(name);
      return visit.text;
    });
  }
  return names;
}

function spansIn({ text, field, owner }: TextVisit, names: Set<string>): { text: string; start: number }[] {
  const isCode = field.control.type === "code";
  const isScript = isCode && "list" in owner && owner.list === "scriptTexts";
  const patterns = [
    ...IN_ANY_TEXT,
    ...(isScript ? IN_SCRIPT : []),
    ...(isCode ? [...IN_CODE, ...NAMED_IN_CODE] : IN_PLAIN_TEXT),
  ];
  return patterns.flatMap((pattern) =>
    [...text.matchAll(pattern)].flatMap(({ groups = {}, indices }) => {
      const { name } = groups;
      if (name !== undefined && !SECRET_NAME.test(name) && !names.has(name.toLowerCase())) return [];
      const group = groups.quoted === undefined ? "secret" : "quoted";
      return [{ text: groups[group] ?? "", start: indices?.groups?.[group]?.[0] ?? 0 }];
    }),
  );
}

function withoutSpans(text: string, spans: { text: string; start: number }[]): string {
  let [rest, done] = ["", 0];
  for (const { start, text: secret } of spans.toSorted((a, b) => a.start - b.start)) {
    rest += text.slice(done, Math.max(done, start));
    done = Math.max(done, start + secret.length);
  }
  return rest + text.slice(done);
}

function copiesOf(secrets: Set<string>): RegExp | undefined {
  const forms = [...secrets].flatMap((secret) => [secret, toTyped(secret), secret.replaceAll("'", "''")]);
  const traced = forms.filter(({ length }) => length >= MIN_TRACED_LENGTH).sort((a, b) => b.length - a.length);
  const escaped = traced.map((secret) => escapePattern(secret.slice(0, 500)));
  return escaped.length > 0 ? new RegExp(`(?<!\\w)(?:${escaped.join("|")})(?!\\w)`, "g") : undefined;
}

/** Takes out passwords, keys and signing settings, and then every copy of them elsewhere in the design. */
export function withoutSecrets(original: Spec): Cleaned {
  const names = findSecretNames(original);
  const secrets = new Set<string>();
  const [emptied, trimmed] = [new Map<string, FieldRef>(), new Map<string, FieldRef>()];
  function note(places: Map<string, FieldRef>, { owner, path, text }: TextVisit, rest: string): string {
    const place = { ...owner, name: path[0] };
    if (rest !== text) places.set(JSON.stringify(place), place);
    return rest;
  }

  const signing = original.directives.filter(({ name }) => SIGNING_DIRECTIVES.some((known) => sameName(name, known)));
  const unsigned = applyEdits(
    original,
    signing.map(({ id }): Edit => ({ type: "remove", list: "directives", id })),
  );
  const cleaned = mapTexts(unsigned, (visit) => {
    if (holdsSecret(visit, names, original) && !isReference(visit.text)) {
      secrets.add(visit.text);
      return note(visit.path.length === 1 ? emptied : trimmed, visit, "");
    }
    const spans = spansIn(visit, names).filter(({ text }) => !isReference(text));
    for (const { text } of spans) secrets.add(text);
    return note(trimmed, visit, withoutSpans(visit.text, spans));
  });
  const copies = copiesOf(secrets);
  const spec = copies
    ? mapTexts(cleaned, (visit) =>
        visit.field.control.type === "variable-name"
          ? visit.text
          : note(trimmed, visit, visit.text.replace(copies, "")),
      )
    : cleaned;
  const removed = signing.map(({ id }): FieldRef => ({ list: "directives", id }));
  return { spec, emptied: [...emptied.values()], trimmed: [...removed, ...trimmed.values()] };
}

/** Files that exist to hold a private key. Others are told by their content. */
export function isKeyFile(path: string): boolean {
  return /\.(pfx|p12|pvk|snk|jks|keystore|ppk)$|(^|\/)\.env(\.\w+)?$/i.test(path);
}
