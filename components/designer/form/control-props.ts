export type ControlProps<Held = string> = {
  id: string;
  "aria-describedby": string;
  "aria-invalid": boolean;
  value: Held;
  onChange(value: Held): void;
};

/** Pasted text can hold NUL or half a character, which cannot be stored. */
export function storable(typed: string): string {
  return typed.replaceAll("\0", "").toWellFormed();
}
