import type { SetupModel } from "@/compiler/model";

/** What anyone may know of a certificate. `thumbprint` is its SHA-1, as Windows shows it. */
export type CertificateFacts = { name: string; subject: string; issuer: string; expiresAt: string; thumbprint: string };

export type Signature = CertificateFacts & { isTimeStamped: boolean };

/** Signs a Windows program in place, replacing any signature that it has. */
export type Signer = (file: string, signal?: AbortSignal) => Promise<Signature>;

/** Chooses the signer for a compiled script, or none if it is not to be signed. */
export type Signing = (model: SetupModel) => Signer | undefined;

/** Its message is for the author, and holds nothing secret. */
export class SigningError extends Error {}
