import { install } from "./kinds/install";
import { type Context, withFallbacks } from "./kinds/kind";
import { findConstant } from "./text/constants";
import { expandTemplate } from "./text/template";

const USER_PROFILE = "C:\\Users\\name";

const PER_USER_EXAMPLES: Record<string, string> = {
  autopf: `${USER_PROFILE}\\AppData\\Local\\Programs`,
  autocf: `${USER_PROFILE}\\AppData\\Local\\Programs\\Common`,
  autoappdata: `${USER_PROFILE}\\AppData\\Roaming`,
  autodocs: `${USER_PROFILE}\\Documents`,
};

/** What a template comes to on a typical 64-bit PC, given the project's scope and architecture. */
export function exampleOf(source: string, context: Context): string {
  const { spec } = context;
  const expandFixed = (name: string): string => {
    const constant = findConstant(name);
    if (!constant) return `{${name}}`;
    const perUser = spec.install.scope === "user" ? PER_USER_EXAMPLES[name] : undefined;
    const is32Bit = spec.product.architecture === "x86";
    return perUser ?? (is32Bit ? constant.example.replace("Program Files", "Program Files (x86)") : constant.example);
  };
  const installFolder = (): string => expandTemplate(withFallbacks(install, spec.install, context).folder, expandFixed);
  return expandTemplate(source, (name) => {
    if (name === "app") return installFolder();
    return name === "uninstallexe" ? `${installFolder()}\\unins000.exe` : expandFixed(name);
  });
}
