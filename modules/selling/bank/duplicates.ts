import { groupBy } from "@/platform/values/collections";
import type { Entry } from "./read/entry";
import { squashed } from "./words";

export interface SourcedEntry extends Entry {
  source: string;
}

export interface NewEntry extends SourcedEntry {
  mayBeDuplicate: boolean;
}

/** An entry with its texts ready for comparing. */
interface Compared {
  entry: SourcedEntry;
  payer: string;
  text: string;
}

/** Loose comparison tries every pair, so it is kept to days with no more than this many equal amounts. */
const MAX_LOOSE_PAIRS = 250_000;

function compared(entry: SourcedEntry): Compared {
  return { entry, payer: squashed(entry.payer), text: squashed(entry.text) };
}

/** One format gives the IBAN where another gives the account number inside it. A blank fits any account. */
function maybeSameAccount(one: string, other: string): boolean {
  const bare = (account: string): string => squashed(account).replace(/^0+/, "");
  return bare(one).includes(bare(other)) || bare(other).includes(bare(one));
}

function overlap(one: string, other: string): boolean {
  return one !== "" && other !== "" && (one.includes(other) || other.includes(one));
}

function referencesDiffer({ entry: a }: Compared, { entry: b }: Compared): boolean {
  return (
    a.source === b.source &&
    Boolean(a.bankReference && b.bankReference) &&
    a.bankReference !== b.bankReference
  );
}

function payersDiffer(a: Compared, b: Compared): boolean {
  if (a.entry.payerAccount && b.entry.payerAccount) {
    return !maybeSameAccount(a.entry.payerAccount, b.entry.payerAccount);
  }
  return Boolean(a.payer && b.payer) && !overlap(a.payer, b.payer);
}

/** Whether one text holds all of the other. "Invoice 1" is not in "Invoice 12". */
function quotes(long: string, short: string): boolean {
  const start = long.indexOf(short);
  const cutsNumber = [start, start + short.length].some((edge) =>
    /^\d\d$/.test(long.slice(edge - 1, edge + 1)),
  );
  return short !== "" && start >= 0 && !cutsNumber;
}

function isSame(a: Compared, b: Compared): boolean {
  if (referencesDiffer(a, b) || payersDiffer(a, b)) return false;
  if (a.entry.bankReference && a.entry.bankReference === b.entry.bankReference) return true;
  if (a.text === b.text && a.payer === b.payer) return true;
  const namesPayers = Boolean(a.payer && b.payer);
  return (
    a.entry.source !== b.entry.source && namesPayers && (quotes(a.text, b.text) || quotes(b.text, a.text))
  );
}

function mayBeSame(a: Compared, b: Compared): boolean {
  return !payersDiffer(a, b) && (a.entry.source !== b.entry.source || a.text === b.text);
}

function exactKey({ entry, payer, text }: Compared): string {
  return JSON.stringify([entry.account, entry.bankReference, entry.payerAccount, payer, text]);
}

/** Of entries with one day and amount. Each known entry accounts for one new entry, and no more. */
function newAmong(entries: Compared[], known: Compared[]): NewEntry[] {
  const twins = groupBy(known, exactKey);
  const unmatched = entries.filter((entry) => !twins.get(exactKey(entry))?.pop());
  const free = [...twins.values()].flat();
  if (unmatched.length * free.length > MAX_LOOSE_PAIRS) {
    return unmatched.map(({ entry }) => ({ ...entry, mayBeDuplicate: true }));
  }
  const fits = (one: Compared, test: typeof isSame) => (other: Compared) =>
    test(one, other) && maybeSameAccount(one.entry.account, other.entry.account);
  const fresh = unmatched.filter((one) => {
    const index = free.findIndex(fits(one, isSame));
    if (index >= 0) free.splice(index, 1);
    return index < 0;
  });
  return fresh.map((one) => ({ ...one.entry, mayBeDuplicate: free.some(fits(one, mayBeSame)) }));
}

/**
 * The entries of one statement that are not known yet. Two identical entries in one statement are two transfers,
 * so if one of them is known, the other is new.
 */
export function newEntries(entries: SourcedEntry[], known: SourcedEntry[]): NewEntry[] {
  const keyOf = ({ bookedOn, amount, currency }: Entry): string => `${bookedOn} ${amount} ${currency}`;
  const knownByKey = groupBy(known, keyOf);
  return [...groupBy(entries, keyOf)].flatMap(([key, own]) =>
    newAmong(own.map(compared), (knownByKey.get(key) ?? []).map(compared)),
  );
}
