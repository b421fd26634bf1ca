const VC = "'SOFTWARE\\Microsoft\\VisualStudio\\14.0\\VC\\Runtimes\\arm64'";
const NDP = "'SOFTWARE\\Microsoft\\NET Framework Setup\\NDP\\v4\\Full'";
const EDGE = "'SOFTWARE\\Microsoft\\EdgeUpdate\\Clients\\{F3017226-FE2A-4295-8BDF-00C3A9A7E4C5}'";
const ROOTS = "'SOFTWARE\\dotnet\\Setup\\InstalledVersions\\x86'";
const DESKTOP = "\\shared\\Microsoft.WindowsDesktop.App\\";
const X86 = `C:\\Program Files (x86)\\dotnet${DESKTOP}`;

/** Each changes the PC, and then asks a question that must have this answer. They run in order. */
export const DETECTION_CASES: [change: string, question: string, answer: boolean][] = [
  [`RegWriteStringValue(HKLM64, ${VC}, 'Version', 'v14.50.1.0')`, "SsRuntime_HasVisualCpp('arm64', '14.0')", false],
  [`RegWriteDWordValue(HKLM32, ${VC}, 'Installed', 1)`, "SsRuntime_HasVisualCpp('arm64', '14.0')", false],
  [`RegWriteDWordValue(HKLM32, ${VC}, 'Major', 14)`, "SsRuntime_HasVisualCpp('arm64', '14.9')", false],
  [`RegWriteDWordValue(HKLM32, ${VC}, 'Minor', 29)`, "SsRuntime_HasVisualCpp('arm64', '14.9')", true],
  [
    `RegWriteStringValue(HKLM32, ${VC}, 'Version', 'v14.40.33810.00')`,
    "SsRuntime_HasVisualCpp('arm64', '14.40.33810')",
    true,
  ],
  ["", "SsRuntime_HasVisualCpp('arm64', '14.40.33811')", false],
  [`RegWriteDWordValue(HKLM32, ${VC}, 'Installed', 0)`, "SsRuntime_HasVisualCpp('arm64', '14.0')", false],

  [`RegWriteDWordValue(HKLM64, ${NDP}, 'Release', 528040)`, "SsRuntime_HasNetFramework(528040)", true],
  ["", "SsRuntime_HasNetFramework(533320)", false],

  [`ForceDirectories('${X86}9.0.0-preview.7.24405.7')`, "SsRuntime_HasNetDesktop('x86', '9.0', '9.0.0')", false],
  ["", "SsRuntime_HasNetDesktop('x86', '9.0', '9.0.0-preview.2')", true],
  [`ForceDirectories('${X86}junk')`, "SsRuntime_HasNetDesktop('x86', '8.0', '8.0.0')", false],
  [`ForceDirectories('${X86}9.0.10')`, "SsRuntime_HasNetDesktop('x86', '9.0', '9.0.9')", true],
  ["", "SsRuntime_HasNetDesktop('x86', '9.0', '9.0.11')", false],
  ["", "SsRuntime_HasNetDesktop('x64', '9.0', '9.0.0')", false],
  [
    `RegWriteStringValue(HKLM32, ${ROOTS}, 'InstallLocation', 'C:\\网\\')`,
    "SsRuntime_HasNetDesktop('x86', '9.0', '9.0.0')",
    false,
  ],
  [`ForceDirectories('C:\\网${DESKTOP}9.0.1')`, "SsRuntime_HasNetDesktop('x86', '9.0', '9.0.0')", true],

  [`RegWriteStringValue(HKLM32, ${EDGE}, 'pv', '')`, "SsRuntime_HasWebView('')", false],
  [`RegWriteStringValue(HKLM32, ${EDGE}, 'pv', '120.0.1.2')`, "SsRuntime_HasWebView('99')", true],
  ["", "SsRuntime_HasWebView('121')", false],
  [`RegWriteStringValue(HKLM32, ${EDGE}, 'pv', '0.0.0.0')`, "SsRuntime_HasWebView('')", false],

  [
    "RegWriteStringValue(HKLM64, 'Software\\Other', 'V', '1.10')",
    "SsPrerequisite_HasKey(HKLM, 0, 'Software\\Other', 'V', '1.9')",
    true,
  ],
  ["", "SsPrerequisite_HasKey(HKLM, 0, 'Software\\Other', 'V', '1.11')", false],
  ["", "SsPrerequisite_HasKey(HKLM, 32, 'Software\\Other', '', '')", false],
  ["", "SsPrerequisite_HasKey(HKLM, 64, 'Software\\Other', '', '')", true],
  ["", "SsPrerequisite_HasKey(HKLM, 64, 'Software\\Other', 'W', '')", false],
  ["", "SsPrerequisite_HasFile(ExpandConstant('{srcexe}'), '1.2')", true],
  ["", "SsPrerequisite_HasFile(ExpandConstant('{srcexe}'), '1.10')", false],
];

/** Logs `Case N: yes` or `no` for each, if Setup has the switch /Cases. */
export const DETECTION_CODE = `
procedure Answer(Number: Integer; IsTrue: Boolean);
begin
  if IsTrue then Log(Format('Case %d: yes', [Number])) else Log(Format('Case %d: no', [Number]));
end;

<event('InitializeSetup')>
function AskAll: Boolean;
begin
  Result := True;
  if not SsSwitch_Has('Cases') then Exit;
${DETECTION_CASES.map(([change, question], index) => `  ${change && `${change}; `}Answer(${index}, ${question});`).join("\n")}
end;`;
