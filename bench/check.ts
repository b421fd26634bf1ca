import { compile } from "@/compiler/compile";
import { createTreeHost, memoryFile, withEngine } from "@/compiler/host/tree-host";
import { createEngineHost } from "@/server/build/engine-host";
import { type Figure, medianMs } from "./measure";

const HEAD = String.raw`#define AppName "Benchmark"
#define Target(str Name) "{app}\" + LowerCase(Name)
[Setup]
AppName={#AppName}
AppVersion=1.0
DefaultDirName={autopf}\{#AppName}
`;

/** Fifty lines, in about the mix of a large real script: a fifth entries and macros, the rest code. */
function part(n: number): string {
  return String.raw`#define Part${n} "Part${n}"
[Tasks]
Name: "task${n}"; Description: "Install {#Part${n}}"; Flags: unchecked
[Files]
Source: "files\part${n}.dll"; DestDir: "{#Target(Part${n})}"; Tasks: task${n}; Check: IsWanted${n}; Flags: ignoreversion
[Registry]
Root: HKA; Subkey: "Software\{#AppName}\{#Part${n}}"; ValueType: string; ValueName: "Path"; ValueData: "{code:Describe${n}|x}"
[Icons]
Name: "{group}\{#Part${n}}"; Filename: "{app}\tool.exe"; Parameters: "/part ${n}"; Tasks: task${n}
[Code]
type
  TItem${n} = record
    Name: String;
    Size: Integer;
  end;
var
  Items${n}: array of TItem${n};

function Describe${n}(Param: String): String;
var
  I, Total: Integer;
  Lines: TStringList;
begin
  Total := 0;
  Lines := TStringList.Create;
  try
    for I := 0 to GetArrayLength(Items${n}) - 1 do
      if (Items${n}[I].Size > 0) and (Pos(Param, Items${n}[I].Name) = 1) then
      begin
        Total := Total + Items${n}[I].Size * 2;
        Lines.Add(Format('%s: %d', [Items${n}[I].Name, Total]));
      end;
    case Total mod 3 of
      0: Result := Lines.Text;
      1, 2: Result := ExpandConstant('{app}') + '\' + IntToStr(Total);
    else
      Result := '';
    end;
  finally
    Lines.Free;
  end;
end;

function IsWanted${n}: Boolean;
var
  Version: String;
begin
  Result := not RegQueryStringValue(HKLM, 'Software\{#Part${n}}', 'Version', Version) or (CompareStr(Version, '2') < 0);
  if not Result then Log('Skipping ' + WizardForm.DirEdit.Text);
end;
`;
}

function timeCheck(lines: number): number {
  const parts = Array.from({ length: lines / (part(0).split("\n").length - 1) }, (_, n) => n);
  const files = parts.map((n) => memoryFile(`files/part${n}.dll`, "x"));
  const script = memoryFile("setup.iss", HEAD + parts.map(part).join(""));
  const host = withEngine(createTreeHost([script, ...files]), createEngineHost());
  return medianMs(() => {
    const { model, diagnostics } = compile({ host, script: "setup.iss" });
    if (!model) throw new Error(`The benchmark's script does not compile: ${diagnostics[0]?.message}`);
  });
}

/** From text to model: preprocessor, sections, Pascal with its bytecode, and warnings. */
export function checkBenchmark(): Figure[] {
  const [small, large] = [timeCheck(3000), timeCheck(30_000)];
  return [
    { what: "Check 3,000 lines", value: small, unit: "ms", atMost: 50 },
    { what: "Check 30,000 lines", value: large, unit: "ms" },
    { what: "Ten times the script takes", value: large / small, unit: "times", atMost: 12 },
  ];
}
