import { decimal } from "@/platform/numbers/decimal";
import type { Transfer } from "../transfer";
import { squashed } from "../words";

export function canTakeBack(reversal: Transfer, original: Transfer): boolean {
  return (
    decimal(reversal.amount).lt(0) &&
    decimal(reversal.amount).negated().eq(original.amount) &&
    reversal.currency === original.currency &&
    original.bookedOn <= reversal.bookedOn
  );
}

function likeness(reversal: Transfer, original: Transfer): number {
  const said = squashed(`${reversal.payer} ${reversal.text}`);
  const isQuoted = (text: string): boolean => squashed(text) !== "" && said.includes(squashed(text));
  const isSameAccount = original.payerAccount !== "" && original.payerAccount === reversal.payerAccount;
  return (isQuoted(original.text) ? 2 : 0) + (isSameAccount || isQuoted(original.payer) ? 1 : 0);
}

/** The transfer that a reversal most likely took back: the most alike, and then the latest. */
export function findOriginal(reversal: Transfer, earlier: Transfer[]): Transfer | null {
  const candidates = earlier.filter((original) => canTakeBack(reversal, original));
  const [best] = candidates
    .map((original) => ({ original, score: likeness(reversal, original) }))
    // A reversal that names nobody can still be placed, if only one transfer had its amount.
    .filter(
      ({ score }) => score > 0 || (candidates.length === 1 && !reversal.payer && !reversal.payerAccount),
    )
    .sort((a, b) => b.score - a.score || b.original.bookedOn.localeCompare(a.original.bookedOn));
  return best?.original ?? null;
}
