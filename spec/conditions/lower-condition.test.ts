import fc from "fast-check";
import { expect, test } from "vitest";
import { typicalTrial } from "../example-path";
import { listingOf, specWith } from "../testing";
import { conditionCode } from "./condition-code";
import { foldCondition } from "./fold-condition";
import { holds } from "./holds";
import { conditionParameters } from "./lower-condition";
import { all, any, conditionsOver, is, isNot } from "./testing";

const spec = specWith({
  components: [
    { id: "a", name: "main" },
    { id: "b", name: "docs", parent: "a" },
  ],
  tasks: [{ id: "t", name: "icon" }],
  languages: [{ name: "english" }, { id: "de", name: "german" }],
  variables: [{ name: "Flag" }],
});
const context = { spec, payload: listingOf("tool.exe"), assets: [] };

const main = is("component", { component: "a" });
const docs = is("component", { component: "b" });
const icon = is("task", { task: "t" });
const german = is("language", { language: "de" });
const flag = is("value", { value: "{var:Flag}", operator: "ticked" });
const TESTS = [main, docs, icon, german, flag, is("silent"), is("scope", { scope: "user" }), is("upgrade")];

const declare = (condition) => conditionCode(condition, context).text;
const lower = (condition, section = "Files") => conditionParameters(condition, section, context, declare);

test("the engine's own parameters take what they can say", () => {
  expect(lower(all(any(main, docs), icon, isNot("language", { language: "de" }), isNot("silent")))).toEqual({
    Components: "main or main\\docs",
    Tasks: "icon",
    Languages: "not german",
    Check: "not WizardSilent",
  });
  expect(lower({ ...any(main, icon), not: true })).toEqual({ Components: "not main", Tasks: "not icon" });
  expect(lower(any(main, icon))).toEqual({
    Check: "(WizardIsComponentSelected('main') or WizardIsTaskSelected('icon'))",
  });
});

test.each([
  ["Components", ["Languages", "Check"]],
  ["Types", ["Languages", "Check"]],
  ["Tasks", ["Components", "Languages", "Check"]],
  ["Icons", ["Components", "Languages", "Check"]],
])("[%s] gets only %j", (section, parameters) => {
  expect(Object.keys(lower(all(main, icon, german), section))).toEqual(parameters);
});

/** Works out a parameter or Pascal expression, given what each name or call in it comes to. */
function evaluate(expression: string, answers: Record<string, boolean>): boolean {
  const operators = { and: "&&", or: "||", not: "!" };
  const script = expression.replace(/[\w\\]+(\('.*?'\)|\(SsVar.*?\)\)|\(Active.*?\))?/g, (word) => {
    return operators[word] ?? String(answers[word] ?? expect.fail(`${word} has no answer.`));
  });
  return new Function(`return ${script}`)();
}

const states = fc.array(fc.boolean(), { minLength: 8, maxLength: 8 });

function trialOf([hasMain, hasDocs, hasIcon, isGerman, isFlagged, silent, isUser, isUpgrade]) {
  return {
    ...typicalTrial(context),
    components: new Set([hasMain && "a", hasDocs && "b"]),
    tasks: new Set([hasIcon && "t"]),
    language: isGerman ? "german" : "english",
    entered: { flag: isFlagged ? "1" : "0" },
    silent,
    scope: isUser ? "user" : "machine",
    installedVersion: isUpgrade ? "1" : "",
  };
}

test("all of an entry's parameters hold just when its condition does", () => {
  const sections = fc.constantFrom("Files", "Icons", "Tasks", "Components");
  fc.assert(
    fc.property(conditionsOver(TESTS), states, sections, (condition, state, section) => {
      const answers = {
        Components: { main: state[0], "main\\docs": state[1] },
        Tasks: { icon: state[2] },
        Languages: { german: state[3] },
        Check: {
          "WizardIsComponentSelected('main')": state[0],
          "WizardIsComponentSelected('main\\docs')": state[1],
          "WizardIsTaskSelected('icon')": state[2],
          "SameText(ActiveLanguage, 'german')": state[3],
          "SsCompare_IsTicked(SsVar_Get('Flag'))": state[4],
          WizardSilent: state[5],
          IsAdminInstallMode: !state[6],
          SsInstalled_Exists: state[7],
        },
      };
      const results = Object.entries(lower(condition, section)).map(([name, text]) => evaluate(text, answers[name]));
      expect(results.every(Boolean)).toBe(holds(condition, trialOf(state)));
    }),
    { seed: 4, numRuns: 1000 },
  );
});

test("folding keeps a condition's meaning", () => {
  const fixed = ["1", "0"].map((value) => is("value", { value, operator: "ticked" }));
  fc.assert(
    fc.property(conditionsOver([main, flag, ...fixed]), states, (condition, state) => {
      const folded = foldCondition(condition, { configuration: "" });
      expect(JSON.stringify(folded)).not.toMatch(/"value":"[01]"/);
      const trial = trialOf(state);
      expect(typeof folded === "boolean" ? folded : holds(folded, trial)).toBe(holds(condition, trial));
    }),
    { seed: 5, numRuns: 500 },
  );
});

test("folding decides configurations and fixed variables, but no unfinished test", () => {
  const known = { configuration: "beta", fill: (source) => source.replace("{var:Edition}", "") };
  expect(foldCondition(all(is("configuration", { configuration: "beta" }), main), known)).toEqual(main);
  expect(foldCondition(all(is("configuration", { configuration: "final" }), main), known)).toBe(false);
  expect(foldCondition(is("value", { value: "{var:Edition}", operator: "empty" }), known)).toBe(true);
  const unfinished = any(is("value", { operator: "empty" }), is("configuration"));
  expect(foldCondition(unfinished, known)).toBe(unfinished);
});
