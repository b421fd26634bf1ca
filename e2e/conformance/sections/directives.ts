import { type Directive, SETUP_DIRECTIVES } from "@/compiler/engine/directives";
import { yesNo } from "@/compiler/engine/value-kinds";
import { type Case, QUICK_SETUP } from "../support/case";

const directives = Object.entries<Directive<unknown>>(SETUP_DIRECTIVES);

/** These change which files are written, and have cases of their own. */
const OUTPUT_SWITCHES = ["Output", "UseSetupLdr", "DiskSpanning", "Encryption", "SignedUninstaller"];
const switches = directives.filter(([name, { kind }]) => kind === yesNo && !OUTPUT_SWITCHES.includes(name));

/** Case n flips the switches whose number has bit n, so no two switches can be mistaken for each other. */
const switchCases = Array.from({ length: Math.ceil(Math.log2(switches.length + 1)) }, (_, bit): Case => {
  const flipped = switches.filter((_, index) => (index + 1) & (1 << bit));
  const lines = flipped.map(([name, { fallback }]) => `${name}=${fallback ? "no" : "yes"}`);
  return { name: `switches ${bit}`, script: QUICK_SETUP + lines.join("\n") };
});

const texts = directives.filter(([, { holds }]) => holds === "constants").map(([name]) => `${name}=${name} {{x} {sd}`);
const obsolete = directives.filter(([, each]) => each.obsolete && each.kind !== yesNo).map(([name]) => `${name}=any`);

export const directiveCases: Case[] = [
  ...switchCases,
  {
    name: "loose file versions",
    script: `${QUICK_SETUP}VersionInfoVersion=1.2.3.4.beta\nVersionInfoProductVersion=$10 . 2.`,
    link: true,
  },
  {
    name: "directives with text, and obsolete ones",
    script: `[Setup]\nInternalCompressLevel=0\nUsePreviousLanguage=0\n${[...texts, ...obsolete].join("\n")}`,
  },
  {
    name: "directives with choices",
    script: `${QUICK_SETUP}  appmutex = " a,b "
AppComments=""quoted""
ArchitecturesAllowed=(x64compatible or arm64) and not x86os arm32compatible win64 x64 x64os x86 x86compatible
ArchitecturesInstallIn64BitMode=X64os
ChangesAssociations=True
ChangesEnvironment=1
CreateUninstallRegKey=false
Uninstallable=no
MinVersion=0,10.0.17763sp2
OnlyBelowVersion=11
PrivilegesRequired=PowerUser
PrivilegesRequiredOverridesAllowed=commandline
CloseApplications=force
CloseApplicationsFilter=*.EXE, a "b".dll,,x
ExtraDiskSpaceRequired=5000000000
UninstallDisplaySize=$100
UninstallLogMode=new
DirExistsWarning=yes
DisableDirPage=no
DisableProgramGroupPage=true
DefaultDialogFontName=Segoe UI
LanguageDetectionMethod=locale
ShowLanguageDialog=auto
WizardImageAlphaFormat=defined
WizardSizePercent=110, 150
WizardStyle=modern
EncryptionKeyDerivation=pbkdf2/77
SlicesPerDisk=5
SignedUninstallerDir=signed
SignToolMinimumTimeBetween=1
SignToolRetryCount=0
SignToolRetryDelay=9
OutputDir=userdocs:Elsewhere
OutputBaseFilename=other name
OutputManifestFile=list.txt
[ThirdParty]
Anything at all
[/ThirdParty]
[Unknown]
x`,
  },
  {
    name: "directives with other choices",
    script: `[Setup]
AppName={param:Name|x}
AppId=plain
AppVerName=Named
CreateAppDir=no
InternalCompressLevel=none
PrivilegesRequired=none
PrivilegesRequiredOverridesAllowed=dialog
CloseApplications=no
UninstallLogMode=overwrite
DirExistsWarning=no
DisableDirPage=yes
DisableProgramGroupPage=no
LanguageDetectionMethod=none
ShowLanguageDialog=no
WizardImageAlphaFormat=premultiplied
WizardStyle=modern
WizardResizable=no
MinVersion=6.1
EncryptionKeyDerivation=pbkdf2
Password=only a gate
SourceDir=in\\side
LicenseFile=..\\licence.rtf
InfoBeforeFile=ascii.txt
InfoAfterFile=ansi.txt
WizardImageFile=compiler:WizClassicImage.bmp, big*.bmp
WizardSmallImageFile=compiler:WizModernSmallImage.bmp`,
    files: {
      "in/licence.rtf": "{\\rtf1 é}",
      "in/side/ascii.txt": "Plain\r\n",
      "in/side/ansi.txt": Buffer.from("Caf\xe9 au lait", "latin1"),
      "in/side/big2.bmp": "BM two",
      "in/side/Big10.bmp": "BM ten",
    },
  },
];
