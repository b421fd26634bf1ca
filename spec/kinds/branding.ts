import { asset, type ValuesOf } from "./fields";
import type { Kind } from "./kind";

export const brandingFields = {
  sideImage: asset({ label: "Side picture" }, "image"),
  headerImage: asset({ label: "Header picture" }, "image"),
};

export type Branding = ValuesOf<typeof brandingFields>;

export const branding: Kind<Branding> = {
  label: "Branding",
  fields: brandingFields,
  check: () => [],
  emit: () => [],
};
