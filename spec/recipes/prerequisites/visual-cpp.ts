import { text } from "../../kinds/fields";
import { error } from "../../kinds/kind";
import { pascal } from "../../pascal/code";
import { compareVersions } from "../../text/compare-versions";
import type { Recipe } from "../define-recipe";
import { architectureField, architectureOf, defineRuntime } from "./runtime";

const LAST_OF_2022 = "14.44";

export const visualCpp: Recipe = defineRuntime({
  label: "Visual C++ runtime",
  help: "Installs the Visual C++ Redistributable for Visual Studio 2015 and later, if it is missing or too old.",
  keywords: "vc++ vcredist msvc vcruntime140 msvcp140",
  notes: [
    "Setup compares the version that the registry lists for the architecture with the one that you give.",
    "Up to 14.44 the usual address is that of Visual Studio 2022. Above, it is the latest, which needs Windows 10.",
    "Only those with a Visual Studio licence may bundle it.",
  ],
  fields: {
    minimum: text(
      { label: "At least version", help: "That of the tools that built your program." },
      { initial: LAST_OF_2022 },
    ),
    architecture: architectureField,
  },
  arguments: "/install /quiet /norestart",

  *check({ minimum }) {
    if (/^14(\.\d+){1,3}$/.test(minimum)) return;
    const fix = { title: `Use ${LAST_OF_2022}`, values: { minimum: LAST_OF_2022 } };
    yield error("minimum", "invalid-version", "Give a version that starts with 14, such as 14.40 or 14.40.33810.", fix);
  },

  describe(item, context) {
    const architecture = architectureOf(item, context);
    const line = compareVersions(item.minimum, "14.45") < 0 ? "vs/17/release" : "vc14";
    return {
      name: `Microsoft Visual C++ Redistributable (${architecture})`,
      address: `https://aka.ms/${line}/vc_redist.${architecture}.exe`,
      isFound: pascal`SsRuntime_HasVisualCpp(${architecture}, ${item.minimum})`,
    };
  },
});
