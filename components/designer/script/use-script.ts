import type { LiveScript } from "../code/service/analyzer.worker";
import type { CodeService } from "../code/service/code-service";
import { useAnswer } from "../code/service/use-answer";
import { useDesigner } from "../state/designer-context";

const PAUSE_MS = 80;

const print = (service: CodeService): Promise<LiveScript> => service.script();

/** The generated script, a moment behind the edits. The worker prints it, so that typing never waits. */
export function useScript(): { script?: LiveScript; fault?: string } {
  const { context, code } = useDesigner();
  const { value, fault } = useAnswer(code.service, print, context, PAUSE_MS);
  return { script: value, fault };
}
