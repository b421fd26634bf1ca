import { readFileSync } from "node:fs";
import sharp from "sharp";
import { SEVEN_ZIP, writeFolder } from "@/e2e/support/folders";
import type { Spec } from "@/spec";
import { specWith } from "@/spec/testing";
import { literal } from "@/spec/text/template";

const AWKWARD = `Tom's "Ω" & Co; 100% {app} {#x} 工具`;

/** Uses every kind and every choice, with text that needs each kind of quoting. */
export const RICH_SPEC: Spec = specWith({
  product: {
    name: AWKWARD,
    version: "v5.0.0-13-g5fc45fd0",
    publisher: `"${AWKWARD}" \\`,
    architecture: "x64",
    icon: "logo.ico",
  },
  install: { scope: "ask" },
  standardPages: [{ id: "folder", shown: false }],
  files: [
    { excludes: "*.pdb, logs/" },
    { source: "docs {x}", destination: "{autodocs}\\Tool" },
    { source: "tool.exe", destination: "{app}\\copy" },
    { source: "plugins", destination: "{app}\\more" },
  ],
  shortcuts: [
    { arguments: `"{app}" ${literal(AWKWARD)}`, workingFolder: "{app}" },
    { location: "desktop", offer: "ticked" },
    { location: "desktop", offer: "unticked", name: "R&D", target: "https://example.com/" },
    { location: "startup", offer: "unticked" },
  ],
  registry: [
    { name: literal(AWKWARD), data: literal(` ${AWKWARD} \\`) },
    { type: "expandsz", name: "Expand", data: "%TEMP%", onUpgrade: "keep" },
    { type: "multisz", name: "List", data: "one\n{app}" },
    { type: "dword", name: "Dword", data: "0xFFFFFFFF", onUninstall: "keep" },
    { type: "qword", name: "Qword", data: "18446744073709551615" },
    { type: "binary", name: "Bytes", data: "00ff 7b" },
    { type: "none", key: "Software\\Acme\\Tool\\Cache", onUninstall: "removeKey" },
  ],
  run: [{}, { label: literal(AWKWARD), target: "{app}\\docs {{x}\\ß.txt", ticked: false }],
});

export function plainPng(): Promise<Buffer> {
  return sharp({ create: { width: 64, height: 64, channels: 4, background: "#e11" } })
    .png()
    .toBuffer();
}

export function writeProject(folder: string, spec: Spec, more: Record<string, string | Uint8Array> = {}): string {
  return writeFolder(folder, {
    "setupsmith.json": JSON.stringify(spec, null, 2),
    "files/tool.exe": readFileSync(SEVEN_ZIP),
    "files/tool.pdb": "symbols",
    "files/logs/old.txt": "log",
    "files/docs {x}/ß.txt": "text",
    "files/empty.txt": "",
    "files/plugins/": "",
    ...more,
  });
}
