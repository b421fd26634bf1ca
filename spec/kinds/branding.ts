import { assetFile } from "../emit/asset-file";
import { isKept } from "../written/kept-assets";
import { keptAssetsField } from "../written/script-fields";
import { asset, choice, color, type ValuesOf } from "./fields";
import type { Kind } from "./kind";

const WHOLE = { value: "contain", label: "Show all of it" } as const;
const CROPPED = { value: "cover", label: "Fill the area, and crop the rest" } as const;
const STRETCHED = { value: "fill", label: "Stretch it to the area" } as const;
const BACKGROUND = { label: "Background", help: "Shows through and around the picture. Usually white." };

export const brandingFields = {
  sideImage: asset({ label: "Side picture", help: "On the first and last page. Best at 416 by 797 or more." }, "image"),
  sideFit: choice({ label: "Fit" }, [CROPPED, WHOLE, STRETCHED]),
  sideBackground: color(BACKGROUND),
  headerImage: asset({ label: "Header picture", help: "On the other pages. Best square, at 147 or more." }, "image"),
  headerFit: choice({ label: "Fit" }, [WHOLE, CROPPED, STRETCHED]),
  headerBackground: color(BACKGROUND),
  keptAssets: keptAssetsField(),
};

export type Branding = ValuesOf<typeof brandingFields>;

/** Each area's size at display scales from 100% to 250%. The engine picks the nearest. */
const PICTURES = [
  {
    place: "side",
    directive: "WizardImageFile",
    sizes: [
      [164, 314],
      [202, 386],
      [240, 459],
      [290, 556],
      [315, 604],
      [366, 700],
      [416, 797],
    ],
  },
  {
    place: "header",
    directive: "WizardSmallImageFile",
    sizes: [58, 71, 85, 103, 112, 129, 147].map((size) => [size, size] as const),
  },
] as const;

export const branding: Kind<Branding> = {
  label: "Branding",
  fields: brandingFields,

  unused: (item) =>
    PICTURES.flatMap(({ place }) =>
      item[`${place}Image`] && !isKept(item, item[`${place}Image`])
        ? []
        : ([`${place}Fit`, `${place}Background`] as const),
    ),

  check: () => [],

  *emit(item) {
    for (const { place, directive, sizes } of PICTURES) {
      const field = `${place}Image` as const;
      if (item[field] === "") continue;
      const look = { format: "bitmap", fit: item[`${place}Fit`], background: item[`${place}Background`] } as const;
      const files = isKept(item, item[field])
        ? [assetFile(item[field], { format: "original" }, field)]
        : sizes.map(([width, height]) => assetFile(item[field], { ...look, width, height }, field));
      yield* files;
      yield { section: "Setup", values: { [directive]: [files.map(({ path }) => path).join(","), field] } };
    }
  },
};
