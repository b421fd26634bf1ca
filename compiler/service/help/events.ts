import { helpTable } from "./help-table";

export const EVENT_HELP = helpTable(`
InitializeSetup: Runs first, before the wizard exists. Return False to stop Setup.
InitializeWizard: Runs once the wizard exists and before it shows. Add pages and controls here. {app} is not known yet.
DeinitializeSetup: Runs last, also when Setup was cancelled before it installed anything.
CurStepChanged: Runs at ssInstall (before copying), ssPostInstall (after copying) and ssDone (after a successful install).
CurInstallProgressChanged: Runs often while Setup copies, with how far it has come.
NextButtonClick: Runs when Next is clicked. Return False to stay on the page. A silent install calls it too, and False ends that.
BackButtonClick: Runs when Back is clicked. Return False to stay on the page.
CancelButtonClick: Runs when Cancel is clicked. Set Cancel to False to carry on, or Confirm to False to quit without asking.
ShouldSkipPage: Return True to pass over a page. It is not asked about the pages that prepare and install.
CurPageChanged: Runs after a page has come into view.
CheckPassword: Adds the password page. Return True to accept what was typed or given with /PASSWORD.
NeedRestart: Return True to offer a restart at the end. It is asked before ssPostInstall.
UpdateReadyMemo: Returns the whole summary on the Ready page. The parameters hold the usual parts of it.
RegisterPreviousData: The moment to call SetPreviousData, so that the next Setup can read the values back.
CheckSerial: Adds a serial number box to the user information page. Return True to accept the number.
GetCustomSetupExitCode: Returns the exit code of a Setup that succeeded. 0 keeps the usual one.
PrepareToInstall: Runs before files in use are looked for. Install prerequisites here. Returning a text stops Setup and shows it.
RegisterExtraCloseApplicationsResources: The moment to name more files whose programs Setup should offer to close.
InitializeUninstall: Runs first in the uninstaller. Return False to stop it.
InitializeUninstallProgressForm: Runs once the uninstaller's window exists, so that you can change it.
DeinitializeUninstall: Runs last in the uninstaller.
CurUninstallStepChanged: Runs at each step of uninstalling. Files are still there at usUninstall, and gone at usPostUninstall.
UninstallNeedRestart: Return True to offer a restart after uninstalling.
`);
