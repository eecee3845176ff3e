import type { Actor } from "@/platform/access/access";
import type { Problem } from "@/platform/errors/refusal";
import { decimal, sum } from "@/platform/numbers/decimal";
import { groupBy } from "@/platform/values/collections";
import { concernsBuyers, type Entry } from "./read/entry";
import type { Columns } from "./read/fields";
import type { ReadOptions } from "./read/options";
import type { BankFile } from "./read/read-file";
import { readUpload, unknownEntries } from "./statements";
import { bankMoneyText } from "./transfer";

const MAX_SHOWN = 20;

export interface TablePreview {
  options: ReadOptions;
  columns: Columns;
  headings: string[];
  /** The first value of each column. */
  examples: string[];
}

export interface StatementPreview {
  filename: string;
  question: Problem | null;
  leftOut: Problem[];
  counts: Record<"added" | "known" | "sent" | "pending", number>;
  /** Of the new transfers, in each currency. */
  totals: { currency: string; amount: string }[];
  /** The first new transfers. */
  shown: Entry[];
  /** Every row is money in, which is how a table reads whose signs were missed. */
  lacksMoneyOut: boolean;
  table: TablePreview | null;
}

function tablePreview({ table }: BankFile, options: ReadOptions): TablePreview | null {
  if (!table) return null;
  const { headings = [], rows = [] } = table.sheet ?? {};
  const examples = headings.map((_, index) => rows.find(({ cells }) => cells[index])?.cells[index] ?? "");
  return { options, columns: table.columns, headings, examples: examples.map((text) => text.slice(0, 40)) };
}

export async function previewStatement(actor: Actor, id: number): Promise<StatementPreview> {
  const { filename, options, file } = await readUpload(actor, id);
  const entries = file.statements.flatMap((statement) => statement.entries);
  const relevant = entries.filter(concernsBuyers);
  const added = await unknownEntries(file.statements);
  const hasOneSidedColumn = file.table?.columns.some((field) => field === "sign" || field === "debit");
  return {
    filename,
    question: file.question,
    leftOut: file.leftOut,
    counts: {
      added: added.length,
      known: relevant.length - added.length,
      sent: entries.length - relevant.length,
      pending: file.statements.reduce((count, { pending }) => count + pending, 0),
    },
    totals: [...groupBy(added, ({ currency }) => currency)].map(([currency, own]) => ({
      currency,
      amount: bankMoneyText(sum(own.map(({ amount }) => decimal(amount))), currency),
    })),
    shown: added.slice(0, MAX_SHOWN),
    lacksMoneyOut:
      hasOneSidedColumn === false &&
      entries.length > 0 &&
      entries.every(({ amount }) => decimal(amount).gte(0)),
    table: tablePreview(file, options),
  };
}
