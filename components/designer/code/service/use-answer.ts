import { useEffect, useState } from "react";
import { messageOf } from "../../../api";
import type { CodeService } from "./code-service";

export type Answer<Value> = { value?: Value; fault?: string };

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
  useEffect(() => {
    if (!project) return;
    let isCurrent = true;
    const timer = setTimeout(async () => {
      await service.free();
      if (!isCurrent) return;
      ask(service).then(
        (value) => isCurrent && setAnswer({ value }),
        (error: unknown) => isCurrent && setAnswer({ fault: messageOf(error) }),
      );
    }, pauseMs);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [service, ask, project, pauseMs]);
  return project ? answer : {};
}
