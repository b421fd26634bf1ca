export type ControlProps = {
  id: string;
  "aria-describedby": string;
  "aria-invalid": boolean;
  value: string;
  onChange(value: string): void;
};

/** Pasted text can hold NUL or half a character, which cannot be stored. */
export function storable(typed: string): string {
  return typed.replaceAll("\0", "").toWellFormed();
}
