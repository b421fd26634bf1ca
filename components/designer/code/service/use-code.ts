import { useEffect, useLayoutEffect, useMemo, useRef } from "react";
import { changeOf, type Spec, type SpecProblem } from "@/spec";
import { UNKNOWN_NAME } from "@/spec/code/designer-api";
import type { CodeReport } from "@/spec/code/project-answers";
import { isSameSource, type Source, sourcesOf } from "@/spec/code/script-map";
import { replaceRanges } from "@/spec/code/text-range";
import type { PayloadListing } from "@/spec/payload";
import { useChosenConfiguration } from "../../builds/use-chosen-configuration";
import type { SpecState } from "../../state/spec-store";
import { CodeService } from "./code-service";
import { useAnswer } from "./use-answer";

/** `sources` are as they were compiled, which is a moment behind the typing. */
export type CheckedCode = CodeReport & { sources: Source[] };

export type CodeState = {
  service: CodeService;
  checked: CheckedCode | undefined;
  /** Why the last check failed, if it did. */
  fault: string | undefined;
  /** For the problems panel. */
  problems: SpecProblem[];
};

const TYPING_PAUSE_MS = 250;
const NONE: SpecProblem[] = [];

function toSpecProblems({ problems, sources }: CheckedCode, spec: Spec): SpecProblem[] {
  const current = sourcesOf(spec);
  return problems.flatMap(({ severity, code, message, source, range, fix }) => {
    const [then, now] = [sources, current].map((all) => all.find((each) => isSameSource(each, source)));
    // The project's own checks report unknown names.
    if (!now || code === UNKNOWN_NAME) return [];
    const text = fix && then?.text === now.text ? replaceRanges(now.text, [fix.range], fix.replacement) : undefined;
    return {
      severity,
      code,
      message: `Line ${range.startLineNumber}: ${message}`,
      field: { ...source, name: "text", range },
      fix: fix && text !== undefined ? { title: fix.title, edits: [changeOf(source, { text })] } : undefined,
    };
  });
}

async function check(service: CodeService): Promise<CheckedCode> {
  const sources = sourcesOf(service.current().spec);
  return { ...(await service.ask("report")), sources };
}

/** Compiles the project after each pause, if it has code of the author's. */
export function useCode(projectId: string, { spec, latest }: SpecState, payload: PayloadListing): CodeState {
  const configuration = useChosenConfiguration(projectId);
  const setting = useRef({ payload, configuration });
  useLayoutEffect(() => {
    setting.current = { payload, configuration };
  });
  const service = useMemo(
    () => new CodeService(projectId, () => ({ ...setting.current, spec: latest().spec })),
    [projectId, latest],
  );
  useEffect(() => () => service.stop(), [service]);

  const hasCode = spec.code.length + spec.scriptTexts.length > 0;
  const project = useMemo(() => ({ spec, payload, configuration }), [spec, payload, configuration]);
  const { value: checked, fault } = useAnswer(service, check, hasCode ? project : undefined, TYPING_PAUSE_MS);
  const problems = useMemo(() => {
    const found = checked ? [...toSpecProblems(checked, spec), ...checked.inFields] : NONE;
    return found.length > 0 ? found : NONE;
  }, [checked, spec]);
  return { service, checked, fault, problems };
}
