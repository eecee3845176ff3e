import { errorMessage } from "@/platform/errors/setup-error";
import { type RowName, ROWS } from "./rows";

/** A rate, or why there is none. */
export type Outcome = number | Error;
export type Outcomes = Partial<Record<RowName, Outcome>>;

/** A result that is not a rate beside a peer's. */
export interface Finding {
  label: string;
  found: string;
  target: string;
  met: boolean;
  note?: string;
}

export function asError(error: unknown): Error {
  return error instanceof Error ? error : new Error(errorMessage(error));
}

export function figure(outcome: Outcome | undefined): string {
  if (outcome instanceof Error) return "FAILED";
  return outcome?.toLocaleString("en", { maximumSignificantDigits: 3 }) ?? "";
}

export function printRates(rows: RowName[], ours: Outcomes, peers: Outcomes): void {
  const lines = rows.map((row) => {
    const { label, peer, target } = ROWS[row];
    const our = ours[row];
    const their = peers[row];
    const ratio = typeof our === "number" && typeof their === "number" ? our / their : undefined;
    const line = {
      Caselot: figure(our),
      peer: their === undefined ? "" : `${peer}: ${figure(their)}`,
      times: figure(ratio),
      target,
      met: our instanceof Error ? false : ratio === undefined ? "" : ratio >= target,
    };
    return [label, line];
  });
  if (rows.length > 0) console.table(Object.fromEntries(lines));
  for (const row of rows) {
    const { label, peer } = ROWS[row];
    for (const [name, outcome] of [["Caselot", ours[row]] as const, [peer, peers[row]] as const])
      if (outcome instanceof Error) console.log(`${label}: ${name} failed. ${outcome.message}`);
  }
}

export function printFindings(findings: Finding[]): void {
  const lines = findings.map(({ label, found, target, met }) => [label, { Caselot: found, target, met }]);
  if (findings.length > 0) console.table(Object.fromEntries(lines));
  for (const { label, note } of findings) if (note) console.log(`${label}: ${note}`);
}
