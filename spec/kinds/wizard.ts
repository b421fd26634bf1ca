import { choice, type ValuesOf } from "./fields";
import type { Kind } from "./kind";

export const wizardFields = {
  style: choice({ label: "Style" }, [
    { value: "modern", label: "Modern" },
    { value: "classic", label: "Classic" },
  ]),
};

export type Wizard = ValuesOf<typeof wizardFields>;

export const wizard: Kind<Wizard> = {
  label: "Wizard",
  fields: wizardFields,
  check: () => [],
  emit: () => [],
};
