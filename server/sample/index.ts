import sharp from "sharp";
import { toIcon } from "../images/to-icon";
import { addResources } from "./add-resources";
import { makeMessageBoxProgram } from "./message-box-program";

export type SampleFile = { path: string; content: Buffer; modified: number };

export const SAMPLE_NAME = "Hello Setupsmith";

/** Fixed, so that the sample builds to the same bytes whenever it is picked. */
const MODIFIED = Date.UTC(2026, 0, 1);

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256">
  <rect x="8" y="8" width="240" height="240" rx="56" fill="#4f46e5"/>
  <path d="M76 60h104a28 28 0 0 1 28 28v60a28 28 0 0 1-28 28h-56l-40 34v-34h-8a28 28 0 0 1-28-28V88a28 28 0 0 1 28-28z"
    fill="#fff"/>
  <path d="M96 120l22 22 44-46" fill="none" stroke="#4f46e5" stroke-width="18" stroke-linecap="round"
    stroke-linejoin="round"/>
</svg>`;

const README = [
  SAMPLE_NAME,
  "",
  "This small program comes with Setupsmith, for trying out an installer.",
  "Hello.exe shows a message and changes nothing on the computer.",
];

const NEXT_STEPS = [
  "Next steps",
  "",
  "1. Add a shortcut or a registry value, and build again.",
  "2. Uninstall the sample under Settings > Apps.",
  "3. Drop your own program's folder into a new project.",
];

/** The sample is made here, so that the repository holds no binaries. */
export async function makeSample(): Promise<SampleFile[]> {
  const program = addResources(makeMessageBoxProgram(SAMPLE_NAME, "It works. Your installer put this program here."), {
    strings: {
      ProductName: SAMPLE_NAME,
      FileDescription: SAMPLE_NAME,
      ProductVersion: "1.0.0",
      CompanyName: "Setupsmith",
      OriginalFilename: "Hello.exe",
    },
    numericVersion: "1.0.0.0",
    icon: await toIcon(await sharp(Buffer.from(ICON)).png().toBuffer()),
  });
  return [
    { path: "Hello.exe", content: program, modified: MODIFIED },
    { path: "Readme.txt", content: windowsText(README), modified: MODIFIED },
    { path: "docs/Next steps.txt", content: windowsText(NEXT_STEPS), modified: MODIFIED },
  ];
}

function windowsText(lines: string[]): Buffer {
  return Buffer.from(`${lines.join("\r\n")}\r\n`);
}
