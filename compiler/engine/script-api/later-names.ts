const NAMES_BY_VERSION = {
  "6.5.0": `
    DownloadTemporaryFileWithISSigVerify ExtractArchive GetSHA256OfStream ISSigVerify InitializeBitmapButtonFromIcon
    MapArchiveExtensions TBitmapButton TDownloadWizardPage.AddExWithISSigVerify
    TDownloadWizardPage.AddWithISSigVerify TDownloadWizardPage.LastBaseNameOrUrl TExtractionWizardPage.AddEx
    msgArchiveIncorrectPassword msgArchiveIsCorrupted msgArchiveUnsupportedFormat msgDownloadingLabel2
    msgErrorDownloading msgErrorExtracting msgExtractingLabel msgRetryCancelCancel msgRetryCancelRetry
    msgRetryCancelSelectAction msgSourceVerificationFailed msgStatusDownloadFiles msgVerificationFileHashIncorrect
    msgVerificationFileNameIncorrect msgVerificationFileSizeIncorrect msgVerificationFileTagIncorrect
    msgVerificationKeyNotFound msgVerificationSignatureDoesntExist msgVerificationSignatureInvalid`,
  "6.5.2": `
    HighContrastActive LogFmt TBitmapImage.PngImage TPngImage`,
  "6.6.0": `
    InitializeBitmapButtonFromStockIcon InitializeBitmapImageFromStockIcon IsDarkInstallMode IsWinDark MulDiv
    SIID_APPLICATION SIID_AUDIOFILES SIID_AUTOLIST SIID_CLUSTEREDDRIVE SIID_DELETE SIID_DESKTOPPC
    SIID_DEVICEAUDIOPLAYER SIID_DEVICECAMERA SIID_DEVICECELLPHONE SIID_DEVICEVIDEOCAMERA SIID_DOCASSOC
    SIID_DOCNOASSOC SIID_DRIVE35 SIID_DRIVE525 SIID_DRIVEBD SIID_DRIVECD SIID_DRIVEDVD SIID_DRIVEFIXED
    SIID_DRIVEHDDVD SIID_DRIVENET SIID_DRIVENETDISABLED SIID_DRIVERAM SIID_DRIVEREMOVE SIID_DRIVEUNKNOWN SIID_ERROR
    SIID_FIND SIID_FOLDER SIID_FOLDERBACK SIID_FOLDERFRONT SIID_FOLDEROPEN SIID_HELP SIID_IMAGEFILES SIID_INFO
    SIID_INTERNET SIID_KEY SIID_LINK SIID_LOCK SIID_MEDIAAUDIODVD SIID_MEDIABDR SIID_MEDIABDRE SIID_MEDIABDROM
    SIID_MEDIABLANKCD SIID_MEDIABLURAY SIID_MEDIACDAUDIO SIID_MEDIACDAUDIOPLUS SIID_MEDIACDBURN SIID_MEDIACDR
    SIID_MEDIACDROM SIID_MEDIACDRW SIID_MEDIACOMPACTFLASH SIID_MEDIADVD SIID_MEDIADVDPLUSR SIID_MEDIADVDPLUSRW
    SIID_MEDIADVDR SIID_MEDIADVDRAM SIID_MEDIADVDROM SIID_MEDIADVDRW SIID_MEDIAENHANCEDCD SIID_MEDIAENHANCEDDVD
    SIID_MEDIAHDDVD SIID_MEDIAHDDVDR SIID_MEDIAHDDVDRAM SIID_MEDIAHDDVDROM SIID_MEDIAMOVIEDVD SIID_MEDIASMARTMEDIA
    SIID_MEDIASVCD SIID_MEDIAVCD SIID_MIXEDFILES SIID_MOBILEPC SIID_MYNETWORK SIID_NETWORKCONNECT SIID_PRINTER
    SIID_PRINTERFAX SIID_PRINTERFAXNET SIID_PRINTERFILE SIID_PRINTERNET SIID_RECYCLER SIID_RECYCLERFULL SIID_RENAME
    SIID_SERVER SIID_SERVERSHARE SIID_SETTINGS SIID_SHARE SIID_SHIELD SIID_SLOWFILE SIID_SOFTWARE SIID_STACK
    SIID_STUFFEDFOLDER SIID_USERS SIID_VIDEOFILES SIID_WARNING SIID_WORLD SIID_ZIPFILE StrToColor
    TButton.CommandLinkHint TButton.ElevationRequired TButton.Style TButtonStyle TControl.StyleElements
    TControl.StyleName TNewButton.AdjustHeightIfCommandLink TSetupForm.CenterOnShow TSetupForm.FlipAndCenterIfNeeded
    TSetupForm.GetExtraClientHeight TSetupForm.GetExtraClientWidth TSetupForm.KeepSizeX TStyleElement TStyleElements
    TWizardPage.SurfaceExtraHeight TWizardPage.SurfaceExtraWidth bsCommandLink bsPushButton bsSplitButton seBorder
    seClient seFont`,
  "6.7.0": `
    PathCombine PathEndsWith PathHasInvalidCharacters PathIsRooted PathNormalizeSlashes PathSame PathStartsWith RPos
    TArrayOfGraphic TNewPathEdit WizardSetBackImage`,
  "6.7.1": `
    TNewStaticText.Alignment`,
  "7.0.0": `
    ApplyPathRedirRules ApplyPathRedirRulesForCurrentProcess COLORREF ExecAndCaptureOutputWithNativeSysDir
    ExecAndLogOutputWithNativeSysDir ExecWithNativeSysDir HANDLE HDC HFONT HINSTANCE HKEY HMODULE
    IsCurrentProcess64Bit LONG LONG_PTR LPARAM LRESULT PathConvertNormalToSuper PathConvertSuperToNormal SIZE_T
    SSIZE_T StrToUInt64 StrToUInt64Def TCopyMode TPathRedirTargetProcess TSetupForm.ExtraClientHeight
    TSetupForm.ExtraClientWidth UInt64ToStr UIntToStr ULONG ULONG_PTR WPARAM`,
  "7.1.0": `
    Pred Succ`,
};

/** The Inno Setup version that added each name this engine lacks. Keys are lower case; a member is `class.member`. */
export const LATER_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries(NAMES_BY_VERSION).flatMap(([version, names]) =>
    names
      .trim()
      .toLowerCase()
      .split(/\s+/)
      .map((name): [string, string] => [name, version]),
  ),
);
