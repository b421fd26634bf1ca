import { choice, template, text } from "../../kinds/fields";
import { error } from "../../kinds/kind";
import { pascal } from "../../pascal/code";
import { literal } from "../../text/template";
import { argumentsCode } from "../arguments-code";
import { defineRecipe, type Recipe } from "../define-recipe";
import { braced, isGuid } from "../guid";
import { inPhase } from "../phase";

const FEWEST_LETTERS = 3;

export const removeProduct: Recipe = defineRecipe({
  label: "Uninstall another product first",
  help: "Removes a product that yours replaces, if it is installed.",
  area: "Upgrades",
  keywords: "remove legacy old conflicting renamed migrate nsis",
  notes: [
    "It looks among the installs for everyone, 32-bit and 64-bit, and those of the current user. An absent product " +
      "is no error, nor is an entry whose uninstaller is gone.",
    "Windows Installer and Inno Setup products are removed silently. Others get their quiet command, or your " +
      "arguments. With neither, their uninstaller shows its windows, and a silent install fails.",
    "Setup waits for the end, also of the copy that an Inno Setup or NSIS uninstaller starts. Exit codes 3010 and " +
      "1641 ask for a restart.",
    "Any other exit code, or a product that stays listed, stops Setup with exit code 3. Uninstalling yours does not " +
      "bring it back.",
    "It is tried with stand-ins for Windows Installer packages, and not yet with a real package or NSIS uninstaller.",
  ],
  presets: [
    {
      label: "Replace an MSI package",
      help: "Removes every version of a Windows Installer package, found by its upgrade code.",
      keywords: "msiexec wix",
      values: { findBy: "upgradeCode" },
    },
  ],
  fields: {
    findBy: choice({ label: "Find it by" }, [
      { value: "name", label: "Its name under Installed apps" },
      { value: "code", label: "Its product code, App ID or uninstall key" },
      { value: "upgradeCode", label: "Its MSI upgrade code", help: "All versions of a package share it." },
    ]),
    name: text({ label: "Name", help: "* stands for any text, as in Old Tool *." }),
    publisher: text({ label: "Publisher", help: "Any if empty." }),
    code: text({ label: "Code" }),
    arguments: template({ label: "Further arguments", help: "For its uninstaller, such as /S.", group: "Advanced" }),
  },
  example: { name: "Old Tool *" },
  unused: ({ findBy }) => (findBy === "name" ? ["code"] : ["name", "publisher"]),
  detail: ({ findBy, name, code }) => literal(findBy === "name" ? name : code),

  *check({ findBy, name, code }, { spec }) {
    const isOwn = [code, code.replace(/_is1\s*$/i, "")].some((id) => braced(id) === braced(spec.product.appId));
    if (findBy === "name") {
      if (name.trim() === "") yield error("name", "missing-product", "Give the product's name.");
      else if (/[*?]/.test(name) && name.replace(/[*?\s]/g, "").length < FEWEST_LETTERS) {
        yield error(
          "name",
          "matches-too-much",
          "This would remove other people's products too. Give more of the name.",
        );
      }
    } else if (code.trim() === "") yield error("code", "missing-product", "Give the product's code.");
    else if (findBy === "upgradeCode" && !isGuid(code)) {
      yield error("code", "invalid-code", "An upgrade code is a GUID: 32 digits in five groups.");
    } else if (code.includes("\\")) yield error("code", "invalid-code", "Give only the last name of the key.");
    else if (isOwn)
      yield error("code", "own-product", 'This is your own App ID. Use "Uninstall the previous version first".');
  },

  *emit(item, context) {
    const extra = argumentsCode(item.arguments, item.findBy === "upgradeCode" ? "msi" : "program");
    // A product code is listed with its braces, and an App ID as its author wrote it.
    const code = item.code.trim();
    const codes = code.startsWith("{") || !isGuid(code) ? [code] : [code, braced(code)];
    const calls = {
      name: [pascal`SsRemoval_ByName(${item.name.trim()}, ${item.publisher.trim()}, ${extra});`],
      code: codes.map((each) => pascal`SsRemoval_ById(${each}, ${extra});`),
      upgradeCode: [pascal`SsRemoval_ByUpgradeCode(${braced(code)}, ${extra});`],
    };
    yield inPhase("clear", item, context, ...calls[item.findBy]);
  },
});
