import type { PastOrderRecord } from "@/modules/selling/past-orders/types";
import { changedFields } from "@/platform/records/changes";
import { describeProblem } from "@/platform/language/i18n";
import { storableText } from "@/platform/input/fields";
import type { RefusalCode, RefusalParams } from "@/platform/errors/refusal";
import { fieldsOf, type Names } from "./preview/changed-fields";
import type { PriceCounts, ReportedField, ReportedRule, RuleOutcome, Surprise } from "./preview/types";
import type { Applied, Contents, FileColumn, FileProblem, FileSheet, ImportFile } from "./types";

export interface ReportedProblem {
  row: number | null;
  /** Only where several sheets are read as one file. */
  sheet?: string;
  column: string | null;
  code: RefusalCode;
  params?: RefusalParams;
  message: string;
}

/** What happens to one record, for a person to check. */
export interface ReportedChange {
  row: number;
  sheet?: string;
  name: string;
  outcome: "created" | "updated";
  fields: ReportedField[];
  /** How many fields are left out, if any are. */
  moreFields?: number;
  /** Of its amounts, if that need not be the shop's. */
  currency?: string;
}

export interface ImportReport {
  /** Null for a dry run. */
  id: number | null;
  format: string;
  kind: Contents["kind"];
  /** How many the file holds, of whatever kind. */
  records: number;
  products: number;
  variants: number;
  pricelists: number;
  rules: number;
  created: number;
  updated: number;
  unchanged: number;
  /** Of those saved or unchanged, how many the shop does not show. */
  unpublished: number;
  imagesQueued: number;
  /** How many customers were made for past orders. */
  newCustomers: number;
  columns: FileColumn[];
  /** Undefined for a CSV file. */
  sheets?: FileSheet[];
  /** The first hundred of each outcome. */
  changes: ReportedChange[];
  /** What a merchant should look at first, found over the whole file. */
  surprises: Surprise[];
  prices: PriceCounts;
  ruleCounts: Record<RuleOutcome, number>;
  /** The first two hundred of each outcome. */
  ruleChanges: ReportedRule[];
  errors: ReportedProblem[];
  warnings: ReportedProblem[];
}

const MAX_CHANGES = 100;
const MAX_FIELDS = 24;
const MAX_RULE_CHANGES = 200;
const MAX_PROBLEMS = 10_000;

/** What a report holds before anything is found. Those that older versions stored are filled up with it. */
export function nothingFound(): Pick<
  ImportReport,
  "newCustomers" | "changes" | "surprises" | "prices" | "ruleCounts" | "ruleChanges"
> {
  return {
    newCustomers: 0,
    changes: [],
    surprises: [],
    prices: { compared: 0, changed: 0, large: 0 },
    ruleCounts: { created: 0, updated: 0, removed: 0 },
    ruleChanges: [],
  };
}

export function blankReport({ format, contents, columns }: ImportFile, id: number | null): ImportReport {
  const products = contents.kind === "products" ? contents.items : [];
  const lists = contents.kind === "pricelists" ? contents.items : [];
  return {
    id,
    format,
    kind: contents.kind,
    records: contents.items.length,
    products: products.length,
    pricelists: lists.length,
    variants: products.reduce((total, { variants }) => total + variants.length, 0),
    rules: lists.reduce((total, { rules = [] }) => total + rules.length, 0),
    created: 0,
    updated: 0,
    unchanged: 0,
    unpublished: 0,
    imagesQueued: 0,
    columns,
    ...nothingFound(),
    errors: [],
    warnings: [],
  };
}

export function reportedProblem({ row, column, code, params }: FileProblem): ReportedProblem {
  const clean =
    params &&
    (JSON.parse(
      JSON.stringify(params, (_, value: unknown) =>
        typeof value === "string" ? storableText(value) : value,
      ),
    ) as RefusalParams);
  return {
    row: row ?? null,
    column: column ? storableText(column) : null,
    code,
    params: clean,
    message: describeProblem({ code, params: clean }),
  };
}

/** Sorts problems by row, drops repeats, and names each field by the file's own heading. */
export function reportedProblems(problems: FileProblem[], columns: FileColumn[]): ReportedProblem[] {
  const headingOf = (field = ""): string | undefined =>
    [
      field.split(".")[0],
      field === "listPrice" && "price",
      field === "quantityRule" && "min",
      /Id$/.test(field) && "sku",
    ]
      .map((name) => columns.find((column) => column.field === name)?.heading)
      .find(Boolean);
  const once = new Map(problems.map((problem) => [JSON.stringify(problem), problem]));
  return [...once.values()]
    .sort((a, b) => (a.row ?? 0) - (b.row ?? 0))
    .slice(0, MAX_PROBLEMS)
    .map((problem) =>
      reportedProblem({
        ...problem,
        column: problem.column ?? headingOf(problem.field) ?? problem.field?.replace(/^listPrice$/, "price"),
      }),
    );
}

export function isChanged({ before, after }: Applied): boolean {
  return !before || changedFields(before, after).length > 0;
}

function reportedChange(names: Names, applied: Applied): ReportedChange {
  const { model, row, name, before, after } = applied;
  const fields = fieldsOf(names, applied);
  return {
    row,
    name,
    outcome: before ? "updated" : "created",
    fields: fields.slice(0, MAX_FIELDS),
    ...(fields.length > MAX_FIELDS && { moreFields: fields.length - MAX_FIELDS }),
    ...(model === "pastOrder" && { currency: (after as PastOrderRecord).currency }),
  };
}

export function addToReport(report: ImportReport, applied: Applied, names: Names): void {
  const { before, lines } = applied;
  const outcome = !before ? "created" : isChanged(applied) ? "updated" : "unchanged";
  if (lines > 0 && outcome !== "unchanged" && report[outcome] < MAX_CHANGES)
    report.changes.push(reportedChange(names, applied));
  report.newCustomers += Number(applied.model === "orderCustomer");
  report[outcome] += lines;
  report.unpublished += applied.isHidden ? lines : 0;
  report.imagesQueued += applied.imagesQueued ?? 0;
}

export function addRuleToReport(report: ImportReport, rule: ReportedRule): void {
  if (report.ruleCounts[rule.outcome] < MAX_RULE_CHANGES) report.ruleChanges.push(rule);
  report.ruleCounts[rule.outcome] += 1;
}
