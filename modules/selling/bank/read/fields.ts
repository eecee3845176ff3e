/** What a statement's column can hold. Several columns can be `text`, and one each of the others. */
export const FIELDS = [
  "date",
  "amount",
  "credit",
  "debit",
  "sign",
  "currency",
  "payer",
  "payerAccount",
  "text",
  "status",
  "account",
  "bankReference",
] as const;

export type Field = (typeof FIELDS)[number];

/** A field for each column, or null for one that is not read. */
export type Columns = (Field | null)[];
