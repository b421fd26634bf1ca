import { Data, NtExecutable, NtExecutableResource, Resource } from "resedit";

export type ProgramResources = {
  /** Version strings by key, such as ProductName. */
  strings: Record<string, string>;
  numericVersion: string;
  icon?: Uint8Array;
};

const LANGUAGE = { lang: 1033, codepage: 1200 };
const MANIFEST_TYPE = 24;

/** Declares that the program needs no elevation, and gives its message box today's look. */
const APPLICATION_MANIFEST = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<assembly xmlns="urn:schemas-microsoft-com:asm.v1" manifestVersion="1.0">
  <dependency><dependentAssembly>
    <assemblyIdentity type="win32" name="Microsoft.Windows.Common-Controls" version="6.0.0.0"
      processorArchitecture="*" publicKeyToken="6595b64144ccf1df" language="*"/>
  </dependentAssembly></dependency>
  <trustInfo xmlns="urn:schemas-microsoft-com:asm.v3"><security><requestedPrivileges>
    <requestedExecutionLevel level="asInvoker" uiAccess="false"/>
  </requestedPrivileges></security></trustInfo>
</assembly>`;

export function addResources(program: Uint8Array, { strings, numericVersion, icon }: ProgramResources): Buffer {
  const executable = NtExecutable.from(program);
  const resources = NtExecutableResource.from(executable);
  const version = Resource.VersionInfo.create(LANGUAGE.lang, { fileOS: 0x40004, fileType: 1 }, []);
  version.setStringValues(LANGUAGE, strings);
  version.setFileVersion(numericVersion, LANGUAGE.lang);
  version.setProductVersion(numericVersion, LANGUAGE.lang);
  // The two calls above overwrite the version texts.
  version.setStringValues(LANGUAGE, strings);
  version.outputToResourceEntries(resources.entries);
  if (icon) {
    const images = Data.IconFile.from(icon).icons.map(({ data }) => data);
    Resource.IconGroupEntry.replaceIconsForResource(resources.entries, 1, LANGUAGE.lang, images);
  }
  resources.replaceResourceEntryFromString(MANIFEST_TYPE, 1, LANGUAGE.lang, APPLICATION_MANIFEST);
  resources.outputResource(executable);
  return Buffer.from(executable.generate());
}
