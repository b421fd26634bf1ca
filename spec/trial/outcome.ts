import type { Condition } from "../conditions/condition";
import { gateOf } from "../conditions/field";
import { holds } from "../conditions/holds";
import { runsIn } from "../entries/emit-run-step";
import { shortcutFolder } from "../entries/shortcut-places";
import { besideName, besideSource } from "../files/beside-setup";
import { filePlan } from "../files/file-plan";
import type { ListName } from "../kinds";
import { type Entry, withFallbacks } from "../kinds/kind";
import { entryKindOf, type Owner } from "../parts";
import type { Recipe } from "../recipes/define-recipe";
import { parseInteger } from "../registry/data";
import { addressOf } from "../registry/keys";
import type { Spec } from "../schema";
import { joinPath } from "../text/windows-path";
import { isSecret } from "../variables/dependencies";
import { expandIn, valueIn } from "../variables/expand";
import { namedValues } from "../variables/find-variable";
import type { Run } from "./play";
import type { Trial } from "./trial";

const AREAS = [
  "deletions",
  "folders",
  "files",
  "shortcuts",
  "registry",
  "ini",
  "run",
  "recipes",
] as const satisfies ListName[];

export type Area = (typeof AREAS)[number];

/** One change to the PC. */
export type Effect = {
  area: Area;
  owner: Owner;
  /** A path or a key. */
  place: string;
  /** Of a value in a key or an INI file. */
  name?: string;
  /** The data of a value, the target of a shortcut, the arguments of a program. */
  value?: string;
  note?: string;
  /** Whether the author's code has a say in it. */
  byCode: boolean;
};

type Described = Pick<Effect, "place" | "name" | "value" | "note">;
type Describe<List extends Area> = (
  item: Spec[List][number],
  expand: (template: string) => string,
  run: Run,
) => Described[];

function inView(key: string, is32Bit: boolean): string {
  return is32Bit ? key.replace(/^(HKEY_LOCAL_MACHINE\\Software)(?=\\(?!Classes(\\|$))|$)/i, "$1\\WOW6432Node") : key;
}

const DESCRIBE: { [List in Area]: Describe<List> } = {
  deletions: ({ path, moment }, expand) => (moment === "install" ? [{ place: expand(path) }] : []),

  folders: ({ path }, expand) => [{ place: expand(path) }],

  files(rule, expand, { trial }) {
    if (rule.onDemand) return [];
    const folder = expand(rule.destination);
    const note = rule.temporary
      ? "deleted when Setup ends"
      : rule.overwrite === "never"
        ? "unless it is there"
        : undefined;
    if (rule.origin === "beside")
      return [{ place: joinPath(folder, expand(besideName(rule))), note: `copied from ${expand(besideSource(rule))}` }];
    const { files = [] } = filePlan(trial.context).shareOf(rule.id) ?? {};
    return files.map(({ relative }) => ({ place: joinPath(folder, relative), note }));
  },

  shortcuts(item, expand, { trial }) {
    if (item.offer !== "always" && !trial.tasks.has(item.id)) return [];
    const place = expand(joinPath(shortcutFolder(item, trial.context.spec), item.name));
    return [{ place, value: expand(`${item.target} ${item.arguments}`).trim() }];
  },

  registry({ root, key, view, action, type, name, data, onUpgrade }, expand, { trial }) {
    const isWin64 = trial.architecture !== "x86";
    if (view === "64" && !isWin64) return [];
    const is32Bit = view === "32" || (view === "default" && trial.context.spec.product.architecture === "x86");
    const scoped = root === "HKA" ? (trial.scope === "user" ? "HKCU" : "HKLM") : root;
    const place = inView(
      expand(addressOf({ root: scoped, key: "" })) + (key && `\\${expand(key)}`),
      isWin64 && is32Bit,
    );
    if (action !== "write")
      return [{ place, name: action === "deleteValue" ? expand(name) : undefined, note: "deleted" }];
    if (type === "none") return [{ place }];
    const value =
      type === "dword" || type === "qword" ? String(parseInteger(expand(data)) ?? expand(data)) : expand(data);
    return [{ place, name: expand(name), value, note: onUpgrade === "keep" ? "unless it is there" : undefined }];
  },

  ini: ({ file, section, key, value, removesOnly }, expand) =>
    removesOnly ? [] : [{ place: expand(file), name: expand(`[${section}] ${key}`), value: expand(value) }],

  run(step, expand, { trial, flipped }) {
    const isUnticked = step.moment === "finish" && step.offer === "box" && step.ticked === flipped.has(step.id);
    if (step.moment === "uninstall" || isUnticked || !runsIn(step, trial.silent ? "silent" : "watched")) return [];
    return [
      {
        place: expand(step.target),
        value: expand(step.arguments),
        note: step.moment === "finish" ? "after Finish" : undefined,
      },
    ];
  },

  recipes(item, expand, { trial: { context } }) {
    const recipe = entryKindOf("recipes", item) as Recipe;
    return [{ place: recipe.summary(item, context).title, value: expand(recipe.detail(item, context)) }];
  },
};

function withHiddenPasswords(trial: Trial): Trial {
  const { spec } = trial.context;
  const secrets = namedValues(spec).filter(({ list, entry }) => list === "controls" && isSecret(entry.name, spec));
  const hidden = secrets.map(({ entry: { name } }) => [name.toLowerCase(), "●".repeat(valueIn(trial, name).length)]);
  return { ...trial, entered: { ...trial.entered, ...Object.fromEntries(hidden) } };
}

function effectsOf(area: Area, entry: Entry, run: Run, shown: Trial): Effect[] {
  let byCode = false;
  const ask: Trial["ask"] = (question) => {
    byCode ||= question.code === true;
    return run.trial.ask(question);
  };
  const item = withFallbacks(entryKindOf(area, entry), entry, run.trial.context);
  if (!holds(gateOf(item as Entry<{ component: string; condition: Condition | null }>), { ...run.trial, ask }))
    return [];
  const described = DESCRIBE[area](item as never, (template) => expandIn({ ...shown, ask }, template), run);
  return described.map((effect) => ({ ...effect, area, owner: { list: area, id: entry.id }, byCode }));
}

/** What a run that installs does to the PC, in the order of doing it. The uninstaller and its entry are left out. */
export function outcomeOf(run: Run): Effect[] {
  const shown = withHiddenPasswords(run.trial);
  return AREAS.flatMap((area) =>
    run.trial.context.spec[area].flatMap((entry: Entry) => effectsOf(area, entry, run, shown)),
  );
}
