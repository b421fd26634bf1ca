import type { Span } from "./diagnostics/diagnostic";
import type { Settings } from "./engine/directives";
import type { Header } from "./engine/header";
import type { IconImage } from "./engine/icon-file";
import type { Row, Tables } from "./engine/records";
import type { FileVersion } from "./engine/value-kinds";

/** A file to store in the installer. Entries point at it by its index. Only the linker reads its content. */
export type StoredFile = {
  path: string;
  size: number;
  modified: number;
  /** The Source parameter that first named it. */
  span: Span;
  compress: boolean;
  encrypt: boolean;
  mustBeSigned: boolean;
  /** Counts only in a build that signs. */
  sign?: "sign" | "signonce";
  solidBreak: boolean;
  touch: boolean;
  needsVersion: boolean;
};

/** A SignTool directive. */
export type SignTool = { name: string; parameters: string; span: Span };

/** `messages` are in the order of the engine's message ids. */
export type Language = Omit<Row<"languages">, "messageFile"> & { messages: string[] };

export type VersionInfo = {
  fileVersion: FileVersion;
  productVersion: FileVersion;
  /** By their names in the version resource. */
  strings: Record<string, string>;
};

/** All that a script says, checked and with defaults filled in: what the linker writes and a preview shows. */
export type SetupModel = {
  settings: Settings;
  /** As a path of the host. */
  outputFolder: string;
  /** Its salt, nonce and password test are blank: the linker makes them. */
  header: Omit<Header, "counts">;
  languages: Language[];
  tables: Omit<Tables, "languages">;
  storedFiles: StoredFile[];
  versionInfo: VersionInfo;
  signTools: SignTool[];
  /** Whether a build that signs also signs the setup program, which becomes the uninstaller. */
  signsUninstaller: boolean;

  icon?: IconImage[];
  /** Undefined stands for the engine's own images. */
  wizardImages?: Uint8Array[];
  wizardSmallImages?: Uint8Array[];
};
