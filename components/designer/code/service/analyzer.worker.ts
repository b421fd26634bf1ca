import { expose } from "comlink";
import { type FileServer, ProjectAnalyzer, type ProjectChange } from "@/spec/code/project-analyzer";
import type { ProjectAnswers } from "@/spec/code/project-answers";
import type { EmittedScript } from "@/spec/emit/emit-script";

export type Question = keyof ProjectAnswers;

export type LiveScript = Pick<EmittedScript, "text" | "origins">;

/** These are asked on each key, and must be quick. */
const WHILE_TYPING: Question[] = ["complete", "signature", "hover", "outline", "folds", "events"];

let analyzer: ProjectAnalyzer;

const calls = {
  connect(server: FileServer): void {
    analyzer = new ProjectAnalyzer(server);
  },
  update: (change: ProjectChange): void => analyzer.update(change),
  script(): LiveScript {
    const { text, origins } = analyzer.script();
    return { text, origins };
  },
  async ask(question: Question, details: unknown[]): Promise<unknown> {
    const answers = await analyzer.answers(WHILE_TYPING.includes(question) ? "declarations" : "whole");
    return Reflect.apply(answers[question], answers, details);
  },
};

export type WorkerCalls = typeof calls;

expose(calls);
