import { FileSignature, ShieldOff } from "lucide-react";
import type { ReactNode } from "react";
import type { Signature } from "@/server/routers";

export function SignedBy({ signature }: { signature: Signature | null }): ReactNode {
  const Icon = signature ? FileSignature : ShieldOff;
  return (
    <div className="flex gap-2.5">
      <Icon aria-hidden className="mt-0.5 size-4 shrink-0 text-muted" />
      {signature ? (
        <div className="min-w-0 wrap-anywhere">
          <p>
            Signed by <bdi className="font-medium">{signature.name}</bdi>,{" "}
            {signature.isTimeStamped ? "with" : "without"} a time stamp
          </p>
          <p className="text-[13px] text-muted">
            Issuer: <bdi>{signature.issuer}</bdi>
          </p>
        </div>
      ) : (
        <p className="text-muted">Not signed, so Windows shows an unknown publisher.</p>
      )}
    </div>
  );
}
