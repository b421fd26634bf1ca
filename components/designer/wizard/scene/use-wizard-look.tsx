import { useMemo } from "react";
import { clientSize } from "@/spec/wizard/geometry";
import { isSwitchedOn } from "@/spec/wizard/standard-pages";
import { IconPicture } from "../../../ui/product-icon";
import { useWizardPictures } from "../../branding/use-wizard-pictures";
import { useEngineMessages } from "../../languages/use-engine-messages";
import { assetAt, useShownDesign } from "../../state/shown-design";
import type { WizardLook } from "../drawing/look";

/** The engine drops the arrows that its language files give Back and Next. */
function withoutArrow(name: string, text: string): string {
  if (name === "ButtonBack") return text.replace(/^< /, "");
  return name === "ButtonNext" ? text.replace(/ >$/, "") : text;
}

/** How the project's wizard looks in a language. */
export function useWizardLook(language: string): WizardLook {
  const { assetBase, context } = useShownDesign();
  const { message, fill } = useEngineMessages(language);
  const { sidePicture, headerPicture } = useWizardPictures();
  const { spec } = context;
  return useMemo(
    () => ({
      style: spec.wizard.style,
      size: clientSize(spec),
      language,
      title: message("SetupWindowTitle", fill(isSwitchedOn(spec, "welcome") ? "[name]" : "[name/ver]")),
      icon: <IconPicture src={spec.product.icon && assetAt(assetBase, spec.product.icon)} size={16} />,
      sidePicture,
      headerPicture,
      message: (name) => withoutArrow(name, message(name)),
    }),
    [assetBase, spec, language, message, fill, sidePicture, headerPicture],
  );
}
