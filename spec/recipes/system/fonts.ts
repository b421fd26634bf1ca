import { installedFiles, isInstalled } from "../../installed-files";
import { template } from "../../kinds/fields";
import { error, warning } from "../../kinds/kind";
import { pascal } from "../../pascal/code";
import { templateCode } from "../../pascal/template-code";
import { toTyped } from "../../text/template";
import { pathFault } from "../../text/windows-path";
import { defineRecipe, type Recipe } from "../define-recipe";
import { inPhase } from "../phase";
import { checkScope, forEveryoneCode, scopeField } from "../scope";

const FONT_FILE = /\.(ttf|otf|ttc|otc)$/i;

export const fonts: Recipe = defineRecipe({
  label: "Install fonts",
  help: "Makes a font, or a whole folder of them, available to all programs.",
  area: "The system",
  keywords: "typeface TrueType OpenType ttf otf ttc",
  notes: [
    "Setup reads each font's name from its file, copies it to Windows' folder for fonts and registers it. It takes " +
      "`.ttf`, `.otf`, `.ttc` and `.otc` files, in subfolders too.",
    "A font that the PC has already is left alone, at uninstall too. Those that Setup installed are renewed by an " +
      "upgrade and removed by the uninstaller.",
    "In an install for everyone, a font that is in use is replaced or removed at the next restart.",
    "Fonts for one user need Windows 10 version 1803. On earlier versions they last until the user signs out.",
  ],
  fields: {
    source: template(
      { label: "Font or folder", help: "Where Setup puts it, such as {app}\\fonts." },
      "installed-files",
    ),
    scope: scopeField(),
  },
  example: {},
  fallbacks: () => ({ source: "{app}" }),
  detail: ({ source }) => source,

  *check(item, context) {
    const { source } = item;
    const fault = pathFault(source);
    const isInside = (file: string): boolean =>
      `${file}\\`.toLowerCase().startsWith(source.replace(/\\?$/, "\\").toLowerCase());
    if (fault) yield error("source", "invalid-path", fault);
    else if (source.startsWith("{app}\\") && !isInstalled(source, context))
      yield warning("source", "target-not-installed", `Setup does not install ${toTyped(source)}.`);
    else if (source.startsWith("{app}\\")) {
      const files = installedFiles(context).filter(isInside);
      if (files.length > 0 && !files.some((file) => FONT_FILE.test(file)))
        yield warning("source", "no-fonts", `${toTyped(source)} holds no TrueType or OpenType font.`);
    }
    yield* checkScope(item, context);
  },

  *emit(item, context) {
    yield inPhase(
      "configure",
      item,
      context,
      pascal`SsFont_Install(${forEveryoneCode(item.scope)}, ${templateCode(item.source)});`,
    );
    const revert = pascal`if Job = 'font' then Result := SsFont_Remove(Values[0], Values[1]);`;
    yield { section: "Code", into: "SsUndo_Revert", code: revert, once: true };
  },
});
