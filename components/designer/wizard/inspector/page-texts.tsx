import { type ReactNode, useState } from "react";
import { storable } from "../../form/control-props";
import { useDesigner } from "../../state/designer-context";
import { Locked } from "../../state/editing";
import { FoldSummary } from "../../views/fold";
import { messageText } from "../canvas/editable-text";
import { useEditor } from "../state/editor";

function MessageBox({ name }: { name: string }): ReactNode {
  const { spec, edit } = useDesigner();
  const text = messageText(useEditor().scene, name);
  // An emptied box must not spring back to the engine's words while someone types in it.
  const [typed, setTyped] = useState<string>();
  return (
    <textarea
      aria-label={text.label}
      rows={1}
      value={typed === "" ? "" : text.typed}
      onChange={({ target }) => {
        setTyped(target.value);
        edit(...text.edits(spec, storable(text.multiline ? target.value : target.value.replaceAll("\n", " "))));
      }}
      onBlur={() => setTyped(undefined)}
      className="control field-sizing-content resize-none text-[13px]"
    />
  );
}

/** The texts that the canvas shows of a standard page, for those who do not point at them. */
export function PageTexts({ drawnNames }: { drawnNames(): string[] }): ReactNode {
  const [names, setNames] = useState<string[]>([]);
  return (
    <details className=" border-t pt-3" onToggle={() => setNames(drawnNames())}>
      <FoldSummary className="font-semibold">Texts</FoldSummary>
      <div className="mt-3 grid grid-cols-1 gap-2">
        <p className="text-[13px] text-muted">
          [name] is the product's name, and & marks a shortcut key. Empty a text to get Setup's own back.
        </p>
        <Locked>
          {names.map((name) => (
            <MessageBox key={name} name={name} />
          ))}
        </Locked>
      </div>
    </details>
  );
}
