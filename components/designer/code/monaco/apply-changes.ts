import type { TextChange } from "@/spec/code/text-change";
import { monaco } from "./monaco";

export function applyChanges(model: monaco.editor.ITextModel, changes: readonly TextChange[]): void {
  model.applyEdits(
    changes.map(({ start, end, text }) => ({
      range: monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end)),
      text,
    })),
  );
}
