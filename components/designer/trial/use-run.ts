import { useMemo } from "react";
import { typicalTrial } from "@/spec/example-path";
import { projectLanguages, speaks } from "@/spec/languages/project-languages";
import { specInLanguage } from "@/spec/languages/spec-in-language";
import { parseSwitches } from "@/spec/trial/command-line";
import { type Effect, outcomeOf } from "@/spec/trial/outcome";
import { play, type Run } from "@/spec/trial/play";
import { askAhead } from "@/spec/trial/questions";
import type { Question, Trial } from "@/spec/trial/trial";
import { useEngineMessages } from "../languages/use-engine-messages";
import { useDesigner } from "../state/designer-context";
import type { TrialState } from "./trial-state";

export type Played = { run: Run; effects: Effect[]; questions: Question[] };

export function useRun(state: TrialState): Played {
  const { context } = useDesigner();
  const language = speaks(context.spec, state.language) ? state.language : projectLanguages(context.spec)[0].name;
  const { stock } = useEngineMessages(language);
  return useMemo(() => {
    const typical = typicalTrial({ ...context, spec: specInLanguage(context.spec, language) });
    const switches = parseSwitches(state.commandLine);
    const [major = 10, minor = 0, build = 0] = state.windows.split(".").map(Number);
    const forced = "currentuser" in switches ? "user" : "allusers" in switches ? "machine" : state.scope;
    const questions = new Map<string, Question>();
    const trial: Trial = {
      ...typical,
      architecture: (state.architecture as Trial["architecture"]) || typical.architecture,
      windows: [major, minor, build],
      installedVersion: state.installedVersion.trim(),
      language,
      engineMessages: stock,
      scope: (context.spec.install.scope === "ask" && (forced as Trial["scope"])) || typical.scope,
      silent: state.silent || "silent" in switches || "verysilent" in switches,
      switches,
      ask: ({ key }) => (Object.hasOwn(state.answers, key) ? (state.answers[key] ?? "") : ""),
    };
    const run = play(trial, state.moves);
    const noting: Trial["ask"] = (question) => {
      questions.set(question.key, question);
      return trial.ask(question);
    };
    askAhead({ ...run.trial, ask: noting });
    const effects = run.installed && !run.page ? outcomeOf({ ...run, trial: { ...run.trial, ask: noting } }) : [];
    return { run, effects, questions: [...questions.values()] };
  }, [context, language, stock, state]);
}
