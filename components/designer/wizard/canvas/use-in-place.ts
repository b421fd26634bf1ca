import { type RefObject, useState } from "react";
import { useDesigner } from "../../state/designer-context";
import type { Control } from "../state/control-edits";
import { useEditor } from "../state/editor";
import { captionText, type EditableText, headerText, messageText } from "./editable-text";
import { type Typing, typingOver } from "./inline-editor";

type InPlace = {
  typing: Typing | undefined;
  /** Starts on the page's own text that holds this element, if there is one. */
  openText(target: Element): void;
  /** `at` is the pointer's height on the screen, which picks one of several captions. */
  openControl(control: Control, at?: number): void;
  close(): void;
};

const MAIN_FIELDS: Partial<Record<Control["type"], string>> = {
  image: "image",
  richText: "document",
  separator: "width",
};

export function useInPlace(sheet: RefObject<HTMLElement | null>, zoom: number): InPlace {
  const { spec, navigation, canEdit } = useDesigner();
  const { scene, page } = useEditor();
  const [typing, setTyping] = useState<Typing>();

  function open(drawn: Element, text: EditableText): void {
    if (canEdit && sheet.current) setTyping(typingOver(drawn, sheet.current, zoom, text));
  }

  return {
    typing,
    close: () => setTyping(undefined),
    openText(target) {
      const drawn = target.closest("[data-message]");
      const name = drawn?.getAttribute("data-message");
      const own = spec.pages.find(({ id }) => id === page.id);
      if (!drawn || !name) return;
      open(
        drawn,
        own && (name === "title" || name === "description") ? headerText(own, name) : messageText(scene, name),
      );
    },
    openControl(control, at = 0) {
      const parts = Array.from(sheet.current?.querySelectorAll(`[data-drawn="${control.id}"] [data-part]`) ?? []);
      const index = Math.max(
        0,
        parts.findLastIndex((part) => part.getBoundingClientRect().top <= at),
      );
      const drawn = parts[index]?.querySelector("[data-caption]") ?? parts[index];
      const text = captionText(control, index);
      if (drawn && text) open(drawn, text);
      else navigation.reveal({ list: "controls", id: control.id, name: MAIN_FIELDS[control.type] ?? "name" });
    },
  };
}
