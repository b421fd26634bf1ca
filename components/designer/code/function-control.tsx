import { ArrowUpRight, ChevronDown, Plus, SquareFunction } from "lucide-react";
import { createContext, type ReactNode, use, useLayoutEffect, useRef } from "react";
import { flushSync } from "react-dom";
import { newRoutine } from "@/spec/code/add-code";
import type { FunctionRole } from "@/spec/kinds/fields";
import { IconButton } from "../../ui/button";
import { Menu, type MenuItem } from "../../ui/menu";
import { type ControlProps, storable } from "../form/control-props";
import { useDesigner } from "../state/designer-context";
import { useAppendCode } from "./use-append-code";

/** A dialog that holds a draft gives the way to keep it and close, for before the control opens the code. */
export const CloseDialog = createContext<() => void>(() => undefined);

const NEW: Record<FunctionRole, { noun: string; help: string }> = {
  check: { noun: "function", help: "It returns True or False" },
  step: { noun: "procedure", help: "Setup runs it at this step" },
  value: { noun: "function", help: "It returns a text" },
};

/** A call to start from, with a blank for each parameter. A computed value's one parameter can be left out. */
function callOf(name: string, heading: string, role: FunctionRole): string {
  const types = role === "value" ? [] : (/\((.+)\)/.exec(heading)?.[1]?.split(";") ?? []);
  const blanks = types.map((type) => (/string$/i.test(type) ? "''" : /boolean$/i.test(type) ? "False" : "0"));
  return blanks.length > 0 ? `${name}(${blanks.join(", ")})` : name;
}

/** A call of one of the author's routines: typed, picked from those that fit, or of a new one. */
export function FunctionControl({
  role,
  value,
  onChange,
  ...shared
}: ControlProps & { role: FunctionRole }): ReactNode {
  const { spec, code, navigation } = useDesigner();
  const append = useAppendCode();
  const closeDialog = use(CloseDialog);
  const leave = useRef(closeDialog);
  useLayoutEffect(() => {
    leave.current = closeDialog;
  });

  const called = /^\s*(\w+)/.exec(value)?.[1] ?? "";
  const declared = code.checked?.outline.find(({ name }) => name.toLowerCase() === called.toLowerCase());
  const { name: newName, snippet } = newRoutine(spec, role, value.trim());
  function create(): void {
    flushSync(() => onChange(newName));
    leave.current();
    append(snippet);
  }
  function show({ source, nameRange }: NonNullable<typeof declared>): void {
    leave.current();
    navigation.reveal({ ...source, name: "text", range: nameRange });
  }

  const items: MenuItem[] = [
    ...(code.checked?.routines[role] ?? []).map(({ label, heading = "", help }) => {
      return { label, help: help ?? heading, icon: SquareFunction, run: () => onChange(callOf(label, heading, role)) };
    }),
    { label: `New ${NEW[role].noun} ${newName}`, help: NEW[role].help, icon: Plus, run: create },
    ...(declared ? [{ label: `Go to ${declared.name}`, icon: ArrowUpRight, run: () => show(declared) }] : []),
  ];
  return (
    <div className="relative">
      <input
        {...shared}
        value={value}
        autoComplete="off"
        spellCheck={false}
        className="control pr-9! font-mono text-[13px]"
        onChange={({ target }) => onChange(storable(target.value))}
      />
      <Menu items={items}>
        <IconButton
          icon={ChevronDown}
          label={`Choose or create a ${NEW[role].noun}`}
          className="absolute top-1 right-1"
        />
      </Menu>
    </div>
  );
}
