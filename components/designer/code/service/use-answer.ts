import { useEffect, useRef, useState } from "react";
import { messageOf } from "../../../api";
import type { CodeService } from "./code-service";

type Answer<Value> = { value?: Value; fault?: string };

// Slow answers compete with typing for the processor, so they wait for a longer rest.
const LONGEST_PAUSE_MS = 1000;

/**
 * Asks again whenever `project` is a new object and has then rested. It waits for the service to be free, so that slow
 * answers never pile up. Without a `project` nothing is asked. `ask` must keep its identity.
 */
export function useAnswer<Value>(
  service: CodeService,
  ask: (service: CodeService) => Promise<Value>,
  project: object | undefined,
  pauseMs: number,
): Answer<Value> {
  const [answer, setAnswer] = useState<Answer<Value>>({});
  const lastTook = useRef(0);
  useEffect(() => {
    if (!project) return;
    let isCurrent = true;
    const timer = setTimeout(
      async () => {
        await service.free();
        if (!isCurrent) return;
        const start = performance.now();
        const latest = await ask(service).then(
          (value) => ({ value }),
          (error: unknown) => ({ fault: messageOf(error) }),
        );
        lastTook.current = performance.now() - start;
        if (isCurrent) setAnswer(latest);
      },
      Math.max(pauseMs, Math.min(3 * lastTook.current, LONGEST_PAUSE_MS)),
    );
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [service, ask, project, pauseMs]);
  return project ? answer : {};
}
