import { EVERY_SECTION } from "@/server/build/testing/every-section";
import { noise } from "@/server/build/testing/noise";
import { type Case, QUICK_SETUP } from "../support/case";

const SETUP = "[Setup]\nAppName=Case\nAppVersion=1\nDefaultDirName={autopf}\\Case\nInternalCompressLevel=none\n";
const PASSWORD = "Säsam öffne dich, mit mehr als einem Block von 64 Bytes";
const LOCKED = `Password=${PASSWORD}\nEncryption=yes\nEncryptionKeyDerivation=pbkdf2/50\n`;

const files = { a: "a".repeat(5000), b: "b".repeat(300), c: "", d: "d", e: "e", f: "f", g: "g" };
const MIXED = `[Files]
Source: a; DestDir: x
Source: b; DestDir: x; Flags: touch
Source: c; DestDir: x; Flags: solidbreak
Source: d; DestDir: x; Flags: noencryption
Source: e; DestDir: x; Flags: nocompression
Source: f; DestDir: x; Flags: ignoreversion
Source: g; DestDir: x
Source: a; DestDir: y; Flags: solidbreak touch
`;
const TOUCH = "TouchDate=2001-02-03\nTouchTime=4:05:07\n";

/** A program's first headers, which say that it has a signature. */
function signedProgram(): Buffer {
  const program = Buffer.alloc(1024);
  program.write("MZ");
  program.writeUInt32LE(64, 60);
  program.write("PE\0\0\x4c\x01", 64, "latin1");
  program.writeUInt16LE(224, 84);
  program.writeUInt16LE(0x10b, 88);
  program.writeUInt32LE(16, 180);
  program.writeUInt32LE(512, 216);
  program.writeUInt32LE(512, 220);
  return program;
}

const cases: Case[] = [
  { name: "every section, linked", ...EVERY_SECTION },
  {
    name: "version resource, program flags, and separate LZMA chunks",
    files: { ...files, "signed.exe": signedProgram() },
    script: `${SETUP}VersionInfoCompany=Company (C) ${"long ".repeat(20)}
VersionInfoCopyright=(C) Someone
VersionInfoDescription=Description
VersionInfoOriginalFileName=original.exe
VersionInfoProductName=Product
VersionInfoProductTextVersion=Product text
VersionInfoProductVersion=5.6
VersionInfoTextVersion=A text version of over twenty characters
VersionInfoVersion=1.2.3.65535
ASLRCompatible=no
TerminalServicesAware=no
Compression=lzma/fast
CompressionThreads=1
LZMAAlgorithm=0
LZMABlockSize=1024
LZMADictionarySize=100
LZMAMatchFinder=HC
LZMANumBlockThreads=2
LZMANumFastBytes=5
LZMAUseSeparateProcess=x86
TimeStampsInUTC=yes
TimeStampRounding=0
TouchDate=none
TouchTime=23:59
${MIXED}Source: signed.exe; DestDir: x; Flags: signcheck`,
  },
  {
    name: "encrypted solid chunks",
    files,
    password: PASSWORD,
    script: `${SETUP}${LOCKED}${TOUCH}Compression=lzma2/fast\nSolidCompression=yes\nTimeStampRounding=7\n${MIXED}`,
  },
  {
    name: "encrypted slices",
    files: { ...files, a: noise(6_000_000) },
    password: PASSWORD,
    script: `${QUICK_SETUP}${LOCKED}${TOUCH}DiskSpanning=yes
DiskSliceSize=5000000
DiskClusterSize=2048
SlicesPerDisk=2
ReserveBytes=100000
DEPCompatible=no
${MIXED}`,
  },
  {
    name: "no loader",
    files,
    script: `${SETUP}${TOUCH}UseSetupLdr=no\nSlicesPerDisk=3\nMergeDuplicateFiles=no\n${MIXED}`,
  },
  {
    name: "no loader, spanned, and no files",
    script: `${QUICK_SETUP}UseSetupLdr=no\nDiskSpanning=yes\nDiskSliceSize=max\nOutput=yes`,
  },
];

export const linkCases = cases.map((each): Case => ({ ...each, link: true }));
