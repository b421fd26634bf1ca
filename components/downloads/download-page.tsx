import { Download, Link2Off } from "lucide-react";
import type { ReactNode } from "react";
import type { PublicBuild, PublicPage } from "@/server/services/downloads/public-page";
import { formatBytes, formatCount } from "../format";
import { NoticePage } from "../shell/notice-page";
import { buttonClass } from "../ui/button";
import { IconPicture } from "../ui/product-icon";
import { SignedBy } from "../ui/signed-by";
import { CopyableCode, SilentInstall } from "./silent-install";

const SYSTEMS = { x86: "Windows", x64: "64-bit Windows", arm64: "Windows on Arm" };

/** The server does not know the visitor's zone. */
function dayOf(iso: string): string {
  return new Date(iso).toLocaleDateString("en", { dateStyle: "long", timeZone: "UTC" });
}

function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="grid grid-cols-1 gap-2 border-t p-5 sm:px-7">
      <h3 className="eyebrow">{title}</h3>
      {children}
    </div>
  );
}

function BuildCard({ build, isAlone }: { build: PublicBuild; isAlone: boolean }): ReactNode {
  const { version, configuration, architecture, fileName, size, sha256, notes, date, downloads } = build;
  const title = `Version ${version}${configuration && ` (${configuration})`}`;
  return (
    <section aria-label={title} className="card shadow-sm">
      <div className="flex flex-col gap-4 p-5 sm:flex-row sm:items-center sm:p-7">
        <div className="min-w-0 flex-1 wrap-anywhere">
          <h2 className="text-lg font-semibold tracking-tight">{title}</h2>
          <p className="text-muted">
            For {SYSTEMS[architecture]} · <time dateTime={date}>{dayOf(date)}</time>
          </p>
          <p className="text-muted">
            {formatBytes(size)} · {formatCount(downloads, "download")}
          </p>
        </div>
        <a href={build.downloadPath} className={buttonClass({ variant: "primary", size: "large" })}>
          <Download aria-hidden className="size-5" /> Download
          {configuration && <span className="max-w-40 truncate">{configuration}</span>}
        </a>
      </div>
      {notes.trim() && (
        <Part title="Release notes">
          <p className="leading-6 whitespace-pre-wrap wrap-anywhere">{notes}</p>
        </Part>
      )}
      {build.signature && (
        <Part title="Signature">
          <SignedBy signature={build.signature} />
          <p className="text-[13px] text-muted">
            Windows checks this name when you run the installer. This page does not.
          </p>
        </Part>
      )}
      <Part title="SHA-256">
        <CopyableCode text={sha256} what="the SHA-256" />
        <p className="text-[13px] wrap-anywhere text-muted">
          {fileName}, {formatCount(size, "byte")}
        </p>
      </Part>
      <details open={isAlone} className="border-t p-5 sm:px-7">
        <summary className="eyebrow cursor-pointer">Silent install</summary>
        <div className="mt-2 grid grid-cols-1 gap-2">
          <SilentInstall fileName={fileName} switches={build.switches} />
        </div>
      </details>
    </section>
  );
}

export function DownloadPage({ page }: { page: PublicPage }): ReactNode {
  if ("refusal" in page) {
    return (
      <NoticePage icon={Link2Off} title={page.refusal.title}>
        {page.refusal.advice}
      </NoticePage>
    );
  }
  const { builds, expiresAt } = page;
  const { name, publisher, iconPath } = builds[0] as PublicBuild;
  return (
    <main className="mx-auto grid max-w-2xl grid-cols-1 gap-5 px-4 py-8 sm:py-14">
      <header className="mb-2 flex flex-col items-center text-center wrap-anywhere">
        <IconPicture src={iconPath ?? ""} size={80} />
        <h1 className="mt-4 text-2xl font-semibold tracking-tight sm:text-3xl">{name}</h1>
        {publisher && <p className="mt-1 text-base text-muted">{publisher}</p>}
      </header>
      {builds.map((build) => (
        <BuildCard key={build.configuration} build={build} isAlone={builds.length === 1} />
      ))}
      <footer className="text-center text-[13px] text-muted">
        {expiresAt && `This link expires on ${dayOf(expiresAt)} (UTC). `}Made with Setupsmith.
      </footer>
    </main>
  );
}
