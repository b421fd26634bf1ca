import { Download, FolderInput, SlidersHorizontal } from "lucide-react";
import type { ReactNode } from "react";
import { Logo } from "../shell/logo";

const STEPS = [
  { Icon: FolderInput, title: "Drop your program", text: "Its name, version, publisher and icon are read for you." },
  { Icon: SlidersHorizontal, title: "Shape the install", text: "Shortcuts, registry and more, checked as you type." },
  { Icon: Download, title: "Download setup.exe", text: "A real Inno Setup installer, with a clean uninstall." },
];

export function AccountFrame({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="grid min-h-dvh bg-surface lg:grid-cols-2">
      <main className="flex flex-col p-6">
        <Logo />
        <div className="m-auto w-full max-w-sm py-10">{children}</div>
      </main>
      <aside className="hidden place-items-center bg-linear-to-br from-[#1d43b8] to-[#0c1738] p-12 text-white lg:grid">
        <div className="max-w-md">
          <p className="text-4xl leading-tight font-semibold tracking-tight">
            From a folder to a Windows installer in two minutes.
          </p>
          <ol className="mt-10 space-y-6">
            {STEPS.map(({ Icon, title, text }) => (
              <li key={title} className="flex items-center gap-4">
                <span className="grid size-11 shrink-0 place-items-center rounded-xl bg-white/10 ring-1 ring-white/15">
                  <Icon aria-hidden className="size-5" />
                </span>
                <span>
                  <span className="block text-base font-medium">{title}</span>
                  <span className="text-white/80">{text}</span>
                </span>
              </li>
            ))}
          </ol>
        </div>
      </aside>
    </div>
  );
}
