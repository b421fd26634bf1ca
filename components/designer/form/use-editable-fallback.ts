import { type FocusEvent, useState } from "react";

type InputProps = {
  value: string;
  placeholder: string;
  onFocus(event: FocusEvent<HTMLInputElement | HTMLTextAreaElement>): void;
  onInput(): void;
  onBlur(): void;
};

/** An empty field shows its fallback as a placeholder. On focus that turns into text, to adjust without retyping. */
export function useEditableFallback(value: string, fallback: string): InputProps {
  const [isOffered, setIsOffered] = useState(false);
  return {
    value: value || (isOffered ? fallback : ""),
    placeholder: fallback,
    onFocus({ currentTarget }) {
      if (value !== "" || fallback === "") return;
      currentTarget.value = fallback;
      currentTarget.select();
      setIsOffered(true);
    },
    onInput: () => setIsOffered(false),
    onBlur: () => setIsOffered(false),
  };
}
