import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { hasWords, wordsOf } from "@/spec/search";
import { PersonLabel } from "../account/avatar";
import { Failure } from "../account/form-parts";
import { SettingsSection } from "../account/settings-section";
import { trpc } from "../api";
import { formatCount } from "../format";
import { Badge } from "../ui/badge";
import { TimeAgo } from "../ui/time-ago";

const MAX_SHOWN = 50;

const INTRO = (
  <>
    On the server, <code className="font-mono text-[13px]">setupsmith admin</code> resets a password or makes another
    administrator.
  </>
);

export function AccountsSection(): ReactNode {
  const { data, error } = useQuery(trpc.admin.accounts.queryOptions());
  const [query, setQuery] = useState("");
  const found = data?.filter(({ name, email }) => hasWords(`${name} ${email}`, wordsOf(query)));
  return (
    <SettingsSection title="Accounts" intro={INTRO}>
      <Failure error={error} />
      <input
        type="search"
        aria-label="Search accounts"
        placeholder="Search accounts"
        className="control"
        value={query}
        onChange={(event) => setQuery(event.target.value)}
      />
      <ul className="divide-y empty:hidden">
        {found?.slice(0, MAX_SHOWN).map((account) => (
          <li key={account.id} className="flex items-center gap-3 py-2">
            <PersonLabel {...account} />
            {account.isAdmin && <Badge tone="accent">Administrator</Badge>}
            <span className="shrink-0 text-[13px] text-muted">
              joined <TimeAgo iso={account.createdAt} />
            </span>
          </li>
        ))}
      </ul>
      {found && (
        <p className="text-[13px] text-muted">
          {found.length > MAX_SHOWN && `The first ${MAX_SHOWN} of `}
          {formatCount(found.length, "account")}
        </p>
      )}
    </SettingsSection>
  );
}
