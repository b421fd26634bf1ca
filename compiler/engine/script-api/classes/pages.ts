import type { ClassTable } from "../shapes";

/** Custom wizard pages. */
export const PAGE_CLASSES: ClassTable = {
  TWizardPage: {
    parent: "TComponent",
    members: [
      "property ID: Integer read",
      "property Caption: String read write",
      "property Description: String read write",
      "property Surface: TNewNotebookPage read",
      "property SurfaceColor: TColor read",
      "property SurfaceHeight: Integer read",
      "property SurfaceWidth: Integer read",
      "property OnActivate: TWizardPageNotifyEvent read write",
      "property OnBackButtonClick: TWizardPageButtonEvent read write",
      "property OnCancelButtonClick: TWizardPageCancelEvent read write",
      "property OnNextButtonClick: TWizardPageButtonEvent read write",
      "property OnShouldSkipPage: TWizardPageShouldSkipEvent read write",
    ],
  },
  TInputQueryWizardPage: {
    parent: "TWizardPage",
    members: [
      "function Add(const APrompt: String; const APassword: Boolean): Integer",
      "property Edits[Integer]: TPasswordEdit read",
      "property PromptLabels[Integer]: TNewStaticText read",
      "property SubCaptionLabel: TNewStaticText read",
      "property Values[Integer]: String read write",
    ],
  },
  TInputOptionWizardPage: {
    parent: "TWizardPage",
    members: [
      "function Add(const ACaption: String): Integer",
      "function AddEx(const ACaption: String; const ALevel: Byte; const AExclusive: Boolean): Integer",
      "property CheckListBox: TNewCheckListBox read",
      "property SelectedValueIndex: Integer read write",
      "property SubCaptionLabel: TNewStaticText read",
      "property Values[Integer]: Boolean read write",
    ],
  },
  TInputDirWizardPage: {
    parent: "TWizardPage",
    members: [
      "function Add(const APrompt: String): Integer",
      "property Buttons[Integer]: TNewButton read",
      "property Edits[Integer]: TEdit read",
      "property NewFolderName: String read write",
      "property PromptLabels[Integer]: TNewStaticText read",
      "property SubCaptionLabel: TNewStaticText read",
      "property Values[Integer]: String read write",
    ],
  },
  TInputFileWizardPage: {
    parent: "TWizardPage",
    members: [
      "function Add(const APrompt, AFilter, ADefaultExtension: String): Integer",
      "property Buttons[Integer]: TNewButton read",
      "property Edits[Integer]: TEdit read",
      "property PromptLabels[Integer]: TNewStaticText read",
      "property SubCaptionLabel: TNewStaticText read",
      "property Values[Integer]: String read write",
      "property IsSaveButton[Integer]: Boolean read write",
    ],
  },
  TOutputMsgWizardPage: {
    parent: "TWizardPage",
    members: ["property MsgLabel: TNewStaticText read"],
  },
  TOutputMsgMemoWizardPage: {
    parent: "TWizardPage",
    members: ["property RichEditViewer: TRichEditViewer read", "property SubCaptionLabel: TNewStaticText read"],
  },
  TOutputProgressWizardPage: {
    parent: "TWizardPage",
    members: [
      "procedure Hide",
      "property Msg1Label: TNewStaticText read",
      "property Msg2Label: TNewStaticText read",
      "property ProgressBar: TNewProgressBar read",
      "procedure SetProgress(const Position, Max: Longint)",
      "procedure SetText(const Msg1, Msg2: String)",
      "procedure Show",
    ],
  },
  TOutputMarqueeProgressWizardPage: {
    parent: "TOutputProgressWizardPage",
    members: ["procedure Animate", "procedure SetProgress(const Position, Max: Longint)"],
  },
  TDownloadWizardPage: {
    parent: "TOutputProgressWizardPage",
    members: [
      "property AbortButton: TNewButton read",
      "property AbortedByUser: Boolean read",
      "property ShowBaseNameInsteadOfUrl: Boolean read write",
      "procedure Add(const Url, BaseName, RequiredSHA256OfFile: String)",
      "procedure AddEx(const Url, BaseName, RequiredSHA256OfFile, UserName, Password: String)",
      "procedure Clear",
      "function Download: Int64",
      "procedure Show",
    ],
  },
  TExtractionWizardPage: {
    parent: "TOutputProgressWizardPage",
    members: [
      "property AbortButton: TNewButton read",
      "property AbortedByUser: Boolean read",
      "property ShowArchiveInsteadOfFile: Boolean read write",
      "procedure Add(const ArchiveFileName, DestDir: String; const FullPaths: Boolean)",
      "procedure Clear",
      "procedure Extract",
      "procedure Show",
    ],
  },
};
