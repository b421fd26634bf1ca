import { choice } from "../../kinds/fields";
import { pascal } from "../../pascal/code";
import type { Recipe } from "../define-recipe";
import { defineRuntime } from "./runtime";

const RELEASES = { "4.6.2": 394802, "4.7.2": 461808, "4.8": 528040, "4.8.1": 533320 };

const WEB_INSTALLERS = { "4.8": 2085155, "4.8.1": 2203304 };

export const netFramework: Recipe = defineRuntime({
  label: ".NET Framework",
  help: "Installs .NET Framework 4.8 if the PC has no version that your program runs on.",
  keywords: "dotnet netfx",
  notes: [
    "Setup reads the release number in the registry. Where an older version would do but is missing, it installs 4.8.",
    "The usual address is that of the web installer, which downloads more. To work offline, bundle the full one.",
  ],
  fields: {
    minimum: choice({ label: "At least version" }, [
      { value: "4.8", label: "4.8" },
      { value: "4.8.1", label: "4.8.1" },
      { value: "4.7.2", label: "4.7.2" },
      { value: "4.6.2", label: "4.6.2" },
    ]),
  },
  arguments: "/q /norestart",

  describe({ minimum }) {
    const version = minimum === "4.8.1" ? minimum : "4.8";
    return {
      name: `Microsoft .NET Framework ${version}`,
      address: `https://go.microsoft.com/fwlink/?LinkId=${WEB_INSTALLERS[version]}`,
      isFound: pascal`SsRuntime_HasNetFramework(${RELEASES[minimum]})`,
    };
  },
});
