import { type DroppedRule, replacing } from "./rule";

const NO_ITANIUM = "Setup no longer runs on Itanium (ia64).";

export const SECTION_RULES: DroppedRule[] = [
  {
    message: "Setup now needs Windows 7 or later, so MinVersion cannot be below 6.1.",
    title: "Require Windows 7 SP1",
    changes: replacing(
      /^([ \t]*MinVersion[ \t]*=[ \t]*)"?(?:[\d.]+[ \t]*,[ \t]*)?(?:[0-5](?:\.[\w.]*)?|6(?:\.0+(?!\d)[\w.]*)?)"?[ \t]*$/gim,
      "$16.1sp1",
    ),
  },
  {
    message: "MinVersion can no longer name a version of Windows 95, 98 or Me.",
    title: "Remove that version",
    changes: replacing(/^([ \t]*MinVersion[ \t]*=[ \t]*"?)[1-9][\d.]*[ \t]*,[ \t]*(?=6\.0*[1-9]|[7-9]|1\d)/gim, "$1"),
  },
  {
    message: "The WizModern pictures are now called WizClassic.",
    title: "Use the new name",
    // In [Files] the name is also the one that code asks for.
    changes: (live, code) => [
      ...replacing(/(?<=File[ \t]*=.*compiler:)WizModern(?=(Small)?Image(-IS)?\.bmp)/gi, "WizClassic")(live, code),
      ...replacing(
        /\b(Source:[ \t]*("?)compiler:)WizModern((?:Small)?Image(?:-IS)?\.bmp)\2(?<!DestName:.*)(?!.*DestName:)/gi,
        '$1WizClassic$3$2; DestName: "WizModern$3"',
      )(live, code),
      ...replacing(/(?<=Source:[ \t]*"?compiler:)WizModern(?:(?<=DestName:.*)|(?=.*DestName:))/gi, "WizClassic")(
        live,
        code,
      ),
    ],
  },
  {
    message: "The icon Examples\\Setup.ico is now called SetupClassicIcon.ico.",
    title: "Use the new name",
    changes: replacing(/(?<=File[ \t]*=.*compiler:)\\?Examples\\Setup\.ico/gi, "SetupClassicIcon.ico"),
  },
  {
    message: NO_ITANIUM,
    title: "Use x64compatible",
    changes: replacing(/^([ \t]*Architectures\w+[ \t]*=[ \t]*)ia64[ \t]*$/gim, "$1x64compatible"),
  },
  {
    message: NO_ITANIUM,
    title: "Remove ia64",
    changes: replacing(
      /(?:[ \t]+(?:or[ \t]+)?ia64\b(?<=\w[ \t]+(?:or[ \t]+)?ia64)|\bia64[ \t]+(?:or[ \t]+)?(?=\w))(?<=^[ \t]*Architectures\w+[ \t]*=.*)/gim,
      "",
    ),
  },
  {
    message: "The script has a directive of Inno Setup 4 or earlier that no longer exists.",
    title: "Make it a comment",
    changes: replacing(
      /^[ \t]*(?=(AdminPrivilegesRequired|AlwaysCreateUninstallIcon|Bits|CompressLevel|DisableAppendDir|UninstallIconName)[ \t]*=)/gim,
      "; ",
    ),
  },
  {
    message: "The flag comparetimestampalso is now called comparetimestamp.",
    title: "Use the new name",
    changes: replacing(/\bcomparetimestampalso\b/gi, "comparetimestamp"),
  },
  {
    message: "Windows has no favourites for all users any more, so {commonfavorites} is gone.",
    title: "Use {userfavorites}",
    changes: replacing(/(?<!\{)\{commonfavorites\}/gi, "{userfavorites}"),
  },
];
