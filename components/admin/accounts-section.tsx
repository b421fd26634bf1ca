import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { hasWords, wordsOf } from "@/spec/search";
import { PersonLabel } from "../account/avatar";
import { trpc } from "../api";
import { formatCount } from "../format";
import { SettingsSection } from "../shell/settings-section";
import { Badge } from "../ui/badge";
import { Failure } from "../ui/failure";
import { SearchInput } from "../ui/search-input";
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
      <SearchInput label="Search accounts" value={query} onChange={setQuery} />
      <ul className="divide-y empty:hidden">
        {found?.slice(0, MAX_SHOWN).map((account) => (
          <li key={account.id} className="flex flex-wrap items-center gap-x-3 gap-y-1 py-2">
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
