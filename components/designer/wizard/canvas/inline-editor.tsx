import { clsx } from "clsx";
import { type CSSProperties, type KeyboardEvent, type ReactNode, useEffect, useRef } from "react";
import { storable } from "../../form/control-props";
import { useDesigner } from "../../state/designer-context";
import type { EditableText } from "./editable-text";

export type Typing = { text: EditableText; style: CSSProperties };

/** Puts a text box in the place and the font of a drawn text. `origin` is what it is positioned in. */
export function typingOver(drawn: Element, origin: Element, zoom: number, text: EditableText): Typing {
  const [box, from, font] = [drawn.getBoundingClientRect(), origin.getBoundingClientRect(), getComputedStyle(drawn)];
  const style = {
    left: box.left - from.left,
    top: box.top - from.top,
    width: Math.max(box.width, 80),
    minHeight: box.height,
    fontFamily: font.fontFamily,
    fontWeight: font.fontWeight,
    fontSize: Number.parseFloat(font.fontSize) * zoom,
    lineHeight: `${Number.parseFloat(font.lineHeight) * zoom}px`,
  };
  return { text, style };
}

/** Enter or a click elsewhere keeps the text, as one step to undo. Escape drops it. */
export function InlineEditor({ text, style, onClose }: Typing & { onClose(byKey: boolean): void }): ReactNode {
  const { spec, edit } = useDesigner();
  const input = useRef<HTMLTextAreaElement>(null);
  const isClosed = useRef(false);
  useEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, []);

  function close(value: string, byKey: boolean): void {
    if (isClosed.current) return;
    isClosed.current = true;
    const typed = storable(text.multiline ? value : value.replaceAll("\n", " "));
    if (value !== text.typed) edit(...text.edits(spec, typed));
    onClose(byKey);
  }

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>): void {
    // The text is not yet part of the project, so keys such as undo are the box's own.
    event.stopPropagation();
    const isLineBreak = event.shiftKey && text.multiline;
    if (event.nativeEvent.isComposing || !(event.key === "Escape" || (event.key === "Enter" && !isLineBreak))) return;
    event.preventDefault();
    close(event.key === "Enter" ? event.currentTarget.value : text.typed, true);
  }

  return (
    <textarea
      ref={input}
      aria-label={text.label}
      defaultValue={text.typed}
      rows={1}
      onKeyDown={onKeyDown}
      onBlur={(event) => close(event.target.value, false)}
      onPointerDown={(press) => press.stopPropagation()}
      className={clsx(
        "absolute z-20 field-sizing-content resize-none bg-white text-black shadow-[0_0_0_3px_white]",
        "outline-[1.5px] outline-offset-2 outline-[#2457e6] select-text scheme-light",
      )}
      style={style}
    />
  );
}
