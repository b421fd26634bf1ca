import { appendCode } from "@/spec/code/add-code";
import type { SourceRef } from "@/spec/code/script-map";
import { useDesigner } from "../state/designer-context";

/** Adds a routine to the code, and opens it with the caret inside. */
export function useAppendCode(): (snippet: string, preferred?: SourceRef) => void {
  const { latest, navigation } = useDesigner();
  return (snippet, preferred) => {
    const { edit, caret } = appendCode(latest().spec, snippet, preferred);
    latest().setRunning(false);
    latest().edit(edit);
    navigation.reveal(caret);
  };
}
