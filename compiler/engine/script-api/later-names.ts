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
    TSetupForm.ExtraClientWidth TTestInnerfuseLargeRec TTestInnerfuseSmallRec TTestPSStackHelperProc
    TestCreateCallback_Invoke0 TestCreateCallback_Invoke5 TestCreateCallback_InvokeFloat4
    TestCreateCallback_InvokeReturnDouble TestCreateCallback_InvokeReturnInteger TestInnerfuse_EchoCurrency
    TestInnerfuse_EchoCurrencyStdCall TestInnerfuse_EchoDouble TestInnerfuse_EchoDoubleStdCall
    TestInnerfuse_EchoExtended TestInnerfuse_EchoExtendedStdCall TestInnerfuse_EchoInt64
    TestInnerfuse_EchoInt64StdCall TestInnerfuse_EchoIntegerSafeCall TestInnerfuse_EchoLargeRec
    TestInnerfuse_EchoLargeRecStdCall TestInnerfuse_EchoPAnsiChar TestInnerfuse_EchoSingle
    TestInnerfuse_EchoSingleStdCall TestInnerfuse_EchoSmallRec TestInnerfuse_EchoSmallRecStdCall
    TestInnerfuse_MixedFloats TestInnerfuse_OpenArray TestInnerfuse_RaiseException
    TestInnerfuse_RaiseExceptionSafeCall TestInnerfuse_SixParams TestInnerfuse_SixParamsStdCall UInt64ToStr
    UIntToStr ULONG ULONG_PTR WPARAM`,
  "7.1.0": `
    Assigned Pred Succ TTestHandlerArr1 TTestHandlerArr10 TTestHandlerArr2 TTestHandlerArr3 TTestHandlerArr4
    TTestHandlerArr6 TTestHandlerArr8 TTestHandlerArrProc TTestHandlerArrProc2 TTestHandlerArrRet3Proc
    TTestHandlerArrRet4Proc TTestHandlerArrRet8Proc TTestHandlerArrRetStringProc TTestHandlerArrString
    TTestHandlerCurrencyProc TTestHandlerExtendedProc TTestHandlerMixedProc TTestHandlerRec1 TTestHandlerRec10
    TTestHandlerRec3 TTestHandlerRec4 TTestHandlerRec6 TTestHandlerRec8 TTestHandlerRecProc TTestHandlerRecProc2
    TTestHandlerRecRet1Proc TTestHandlerRecRet3Proc TTestHandlerRecRet4Proc TTestHandlerRecRet8Proc
    TTestHandlerRecRetStringProc TTestHandlerRecString TTestHandlerSetProc TTestHandlerSetProc2
    TestCreateCallback_InvokeArray8 TestCreateCallback_InvokeExtended4 TestCreateCallback_InvokeRec8
    TestCreateCallback_InvokeRec8RecRet TestCreateCallback_InvokeRecRet3 TestCreateCallback_InvokeRecRet3RAX
    TestCreateCallback_InvokeRecRet5 TestCreateCallback_InvokeRecRetFloat3 TestCreateCallback_InvokeReturnInt64
    TestCreateCallback_InvokeSet8 TestInnerfuse_ArrStringLength TestInnerfuse_ArrStringLengthStdCall
    TestInnerfuse_RecStringLength TestInnerfuse_RecStringLengthStdCall TestInnerfuse_ReturnArr1
    TestInnerfuse_ReturnArr2 TestInnerfuse_ReturnArr3 TestInnerfuse_ReturnArr4 TestInnerfuse_ReturnArr4Cdecl
    TestInnerfuse_ReturnArr4Pascal TestInnerfuse_ReturnArr4StdCall TestInnerfuse_ReturnArr8
    TestInnerfuse_ReturnArrString TestInnerfuse_ReturnArrStringCdecl TestInnerfuse_ReturnArrStringPascal
    TestInnerfuse_ReturnArrStringStdCall TestInnerfuse_ReturnRec3 TestInnerfuse_ReturnRec4 TestInnerfuse_ReturnRec8
    TestInnerfuse_ReturnRecString TestInnerfuse_ReturnSet3 TestInnerfuse_ReturnSet3Cdecl
    TestInnerfuse_ReturnSet3Pascal TestInnerfuse_ReturnSet3StdCall TestInnerfuse_ReturnSet4 TestInnerfuse_ReturnSet6
    TestInnerfuse_ReturnSet6Cdecl TestInnerfuse_ReturnSet6Pascal TestInnerfuse_ReturnSet6StdCall
    TestInnerfuse_SumArray3 TestInnerfuse_SumArray4 TestInnerfuse_SumArray8 TestInnerfuse_SumArray8StdCall
    TestInnerfuse_SumRec3 TestInnerfuse_SumRec6StdCall TestInnerfuse_SumRec8 TestInnerfuse_SumRec8StdCall
    TestInnerfuse_SumSet3 TestInnerfuse_SumSet8 TestInnerfuse_SumSet8StdCall`,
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
