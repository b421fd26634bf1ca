import { useEffect, useState } from "react";
import { messageOf } from "../../api";
import type { LiveScript } from "../code/service/analyzer.worker";
import { useDesigner } from "../state/designer-context";

const PAUSE_MS = 80;

/** The generated script, a moment behind the edits. The worker prints it, so that typing never waits. */
export function useScript(): { script?: LiveScript; fault?: string } {
  const { context, code } = useDesigner();
  const [outcome, setOutcome] = useState<{ script?: LiveScript; fault?: string }>({});
  // biome-ignore lint/correctness/useExhaustiveDependencies: The service reads the project when it is asked.
  useEffect(() => {
    let isCurrent = true;
    const timer = setTimeout(() => {
      code.service.script().then(
        (script) => isCurrent && setOutcome({ script }),
        (error: unknown) => isCurrent && setOutcome({ fault: messageOf(error) }),
      );
    }, PAUSE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [code.service, context]);
  return outcome;
}
