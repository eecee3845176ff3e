import type { Debtor } from "@/modules/base/sites/account-credit";

export function debtorPath({ kind, id }: Debtor): string {
  return `/admin/${kind === "company" ? "companies" : "customers"}/${id}`;
}

export function statementPath(debtor: Debtor): string {
  return `${debtorPath(debtor)}/statement`;
}
