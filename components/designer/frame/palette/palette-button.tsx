import { Keyboard, Save, Search } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "../../../ui/button";
import { type Command, currentCommands, useCommands } from "../../state/commands";
import { useDesigner } from "../../state/designer-context";
import { useEditCommands } from "../../state/editing";
import { KeyCaps } from "./key-caps";
import { Palette } from "./palette";
import { ShortcutSheet } from "./shortcut-sheet";

const PALETTE = "Search and commands";

export function PaletteButton(): ReactNode {
  const { flush } = useDesigner();
  // The commands are taken as they are on opening, as some depend on where the focus is.
  const [shown, setShown] = useState<{ what: "palette" | "shortcuts"; commands: Command[] }>();
  const show = (what: "palette" | "shortcuts"): void => setShown({ what, commands: currentCommands() });
  const close = (): void => setShown(undefined);

  useCommands([
    {
      label: PALETTE,
      keys: ["Mod+K"],
      whileTyping: true,
      inDialogs: shown !== undefined,
      run: () => (shown?.what === "palette" ? close() : show("palette")),
    },
    { label: "Keyboard shortcuts", icon: Keyboard, keys: ["?"], run: () => show("shortcuts") },
  ]);
  // A failure shows in the top bar.
  const save = (): void => void flush().catch(() => undefined);
  useEditCommands([{ label: "Save now", icon: Save, keys: ["Mod+S"], whileTyping: true, run: save }]);

  return (
    <>
      <Button
        aria-label={PALETTE}
        icon={Search}
        className="pr-2! font-normal! text-muted"
        onClick={() => show("palette")}
      >
        <span className="pr-3">Search</span>
        <KeyCaps keys="Mod+K" />
      </Button>
      {shown?.what === "palette" && (
        <Palette
          commands={shown.commands.filter(({ label, disabled }) => !disabled && label !== PALETTE)}
          onClose={close}
        />
      )}
      {shown?.what === "shortcuts" && <ShortcutSheet commands={shown.commands} onClose={close} />}
    </>
  );
}
