import { text } from "../../kinds/fields";
import { error } from "../../kinds/kind";
import { pascal } from "../../pascal/code";
import { compareVersions } from "../../text/compare-versions";
import type { Recipe } from "../define-recipe";
import { architectureField, architectureOf, defineRuntime } from "./runtime";

/** The latest patches in April 2026. */
const KNOWN_PATCHES = new Map([
  ["8.0", "8.0.26"],
  ["9.0", "9.0.15"],
  ["10.0", "10.0.7"],
]);

const USUAL_VERSION = "10.0";

// Version 4 is .NET Framework, which has no such runtime.
const VERSION = /^(?!4\.)(\d+\.\d+)(\.\d+(-[a-z\d.]+)?)?$/i;

export const netDesktop: Recipe = defineRuntime({
  label: ".NET Desktop Runtime",
  help: "Installs .NET 8, 9, 10 or later for a WPF or Windows Forms program, if it is missing.",
  keywords: "dotnet core wpf winforms",
  notes: [
    "Setup looks among the runtime's folders, also under a custom root, for the same first two numbers and an equal " +
      "or later patch. A preview is older than its release.",
    `The usual address is that of ${[...KNOWN_PATCHES.values()].join(", ")} or the later patch that you ask for. ` +
      "Its file never changes, so you can give its SHA-256.",
  ],
  fields: {
    minimum: text(
      { label: "Version", help: "Such as 8.0, or 8.0.11 for that patch or a later one." },
      { initial: USUAL_VERSION },
    ),
    architecture: architectureField,
  },
  arguments: "/install /quiet /norestart",

  *check({ minimum }) {
    if (VERSION.test(minimum)) return;
    const hint = minimum.startsWith("4.") ? ' For version 4, use the recipe ".NET Framework".' : "";
    yield error("minimum", "invalid-version", `Give a version such as 8.0 or 8.0.11.${hint}`);
  },

  describe(item, context) {
    const architecture = architectureOf(item, context);
    // A form has the entry as it is stored, where the version may be a variable.
    const built = context.spec.recipes.find(({ id }) => id === item.id)?.minimum;
    const given = VERSION.exec(item.minimum) ?? VERSION.exec(String(built));
    const [, series = USUAL_VERSION, patch = ".0"] = given ?? [];
    const [wanted, known] = [series + patch, KNOWN_PATCHES.get(series)];
    const version = known && compareVersions(known, wanted) > 0 ? known : wanted;
    const file = `windowsdesktop-runtime-${version}-win-${architecture}.exe`;
    return {
      name: `Microsoft .NET Desktop Runtime ${given ? `${series} ` : ""}(${architecture})`,
      address: `https://builds.dotnet.microsoft.com/dotnet/WindowsDesktop/${version}/${file}`,
      isFound: pascal`SsRuntime_HasNetDesktop(${architecture}, ${series}, ${wanted})`,
    };
  },
});
