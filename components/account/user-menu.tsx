import { Check, LogOut, Monitor, Moon, ShieldCheck, Sun, UserRound } from "lucide-react";
import Link from "next/link";
import { useTheme } from "next-themes";
import { DropdownMenu } from "radix-ui";
import type { ReactNode } from "react";
import { toast } from "sonner";
import { authClient } from "./auth-client";
import { useUser } from "./user";

const THEMES = [
  { value: "light", label: "Light", Icon: Sun },
  { value: "dark", label: "Dark", Icon: Moon },
  { value: "system", label: "Same as system", Icon: Monitor },
];

async function signOut(): Promise<void> {
  const result = await authClient.signOut().catch(() => undefined);
  if (result?.data) location.assign("/sign-in");
  else toast.error("You are still signed in: the server cannot be reached.");
}

export function UserMenu(): ReactNode {
  const { name, email, isAdmin } = useUser();
  const { theme, setTheme } = useTheme();
  return (
    <DropdownMenu.Root>
      <DropdownMenu.Trigger
        aria-label="Account and theme"
        className="grid size-8 shrink-0 place-items-center rounded-full border bg-sunken font-medium uppercase"
      >
        {Array.from(name.trim() || email)[0]}
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content align="end" sideOffset={8} className="floating w-60 p-1">
          <DropdownMenu.Label className="px-2.5 py-2 *:truncate">
            <p className="font-medium">{name}</p>
            <p className="text-xs text-muted">{email}</p>
          </DropdownMenu.Label>
          <DropdownMenu.Item asChild className="menu-item">
            <Link href="/account">
              <UserRound aria-hidden className="size-4 text-muted" /> Your account
            </Link>
          </DropdownMenu.Item>
          {isAdmin && (
            <DropdownMenu.Item asChild className="menu-item">
              <Link href="/admin">
                <ShieldCheck aria-hidden className="size-4 text-muted" /> Administration
              </Link>
            </DropdownMenu.Item>
          )}
          <DropdownMenu.RadioGroup value={theme} onValueChange={setTheme} className="my-1 border-y py-1">
            {THEMES.map(({ value, label, Icon }) => (
              <DropdownMenu.RadioItem key={value} value={value} className="menu-item">
                <Icon aria-hidden className="size-4 text-muted" />
                {label}
                <DropdownMenu.ItemIndicator className="ml-auto">
                  <Check aria-hidden className="size-4 text-accent-ink" />
                </DropdownMenu.ItemIndicator>
              </DropdownMenu.RadioItem>
            ))}
          </DropdownMenu.RadioGroup>
          <DropdownMenu.Item className="menu-item" onSelect={signOut}>
            <LogOut aria-hidden className="size-4 text-muted" />
            Sign out
          </DropdownMenu.Item>
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
