/** The pages that a site can name, in the order in which they are listed. */
export const LEGAL_KINDS = ["terms", "privacy", "withdrawal", "notice", "delivery"] as const;

export type LegalKind = (typeof LEGAL_KINDS)[number];

/** The pages that an order keeps a copy of. */
export const KEPT_KINDS: LegalKind[] = ["terms", "privacy", "withdrawal"];
