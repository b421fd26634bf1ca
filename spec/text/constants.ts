export type Constant = { name: string; label: string; example: string; isFolder: boolean; canStartPath?: boolean };

const folder = (name: string, label: string, example: string): Constant => ({ name, label, example, isFolder: true });
const value = (name: string, label: string, example: string): Constant => ({ name, label, example, isFolder: false });

/** The engine's constants that the designer offers, in plain words. Setup fills them in on the user's machine. */
export const CONSTANTS: readonly Constant[] = [
  folder("app", "Install folder", "C:\\Program Files\\Your app"),
  folder("autopf", "Program Files, or the user's own programs folder", "C:\\Program Files"),
  folder("autoappdata", "Application data, following the install scope", "C:\\ProgramData"),
  folder("commonappdata", "Application data of all users", "C:\\ProgramData"),
  folder("localappdata", "The user's local application data", "C:\\Users\\name\\AppData\\Local"),
  folder("userappdata", "The user's roaming application data", "C:\\Users\\name\\AppData\\Roaming"),
  folder("autodocs", "Documents, following the install scope", "C:\\Users\\Public\\Documents"),
  folder("autocf", "Common Files", "C:\\Program Files\\Common Files"),
  folder("sd", "System drive", "C:"),
  folder("win", "Windows folder", "C:\\Windows"),
  folder("sys", "System folder", "C:\\Windows\\System32"),
  folder("src", "Folder that Setup runs from", "C:\\Users\\name\\Downloads"),
  folder("uninstallexe", "The uninstaller", "C:\\Program Files\\Your app\\unins000.exe"),
  value("username", "User name", "name"),
  value("computername", "Computer name", "PC"),
];

const BY_NAME = new Map(CONSTANTS.map((constant) => [constant.name, constant]));

/** The variable that a constant such as `var:Port` stands for. */
export function variableIn(constant: string): string | undefined {
  return /^var:([a-z]\w*)$/i.exec(constant)?.[1];
}

export function findConstant(name: string): Constant | undefined {
  const variable = variableIn(name);
  return variable ? { ...value(name, variable, `‹${variable}›`), canStartPath: true } : BY_NAME.get(name);
}
