import { loadShop } from "@/modules/base/sites/shop";
import { updateProductIndex } from "@/modules/storefront/listing/index-products";
import { type Actor, admit, authorize, type Permission } from "@/platform/access/access";
import { insertRows } from "@/platform/db/bulk";
import { db, type Prisma, rehearse, transaction } from "@/platform/db/client";
import { holdingName } from "@/platform/db/locks";
import { storableText } from "@/platform/input/fields";
import { enqueue } from "@/platform/jobs/queue";
import { customerBatches } from "./apply-customers";
import { orderBatches } from "./apply-orders";
import { pricelistBatches } from "./apply-pricelists";
import { productBatches } from "./apply-products";
import { redirectBatches } from "./apply-redirects";
import { savedMapping, saveMapping } from "./mapping";
import { findTable } from "./find-table";
import type { FoundTable } from "./layout";
import { noFindings, surprisesOf } from "./preview/findings";
import { reviewBatch } from "./preview/review-batch";
import { readImportTable } from "./read-file";
import type { ReadOptions } from "./read-options";
import { blankReport, type ImportReport, isChanged, reportedProblems } from "./report";
import { withSheets } from "./sheet-rows";
import type {
  Applied,
  BatchResult,
  Contents,
  FileItem,
  ImportBatch,
  ImportContext,
  ImportFile,
} from "./types";

export interface ImportOptions extends ReadOptions {
  filename: string;
  dryRun?: boolean;
  images?: boolean;
  /** Use the mapping for every later file with these headings. */
  saveMapping?: boolean;
  /** The run that this is part of. Without one, it makes its own. */
  runId?: number;
  onProgress?(done: number, total: number): unknown;
  /** Changes what was read, before any of it is matched or saved. */
  adjust?(file: ImportFile): void;
  /** Runs in each batch's transaction, but not in a dry run. */
  onSaved?(applied: Applied[]): Promise<void>;
}

export const IMPORT_PERMISSIONS: Record<Contents["kind"], Permission> = {
  products: "catalog",
  pricelists: "pricing",
  customers: "customers",
  redirects: "content",
  orders: "orders",
};

/** Finding repeats adds to the items' errors, so this comes before they are collected. */
function batchesOf(context: ImportContext, contents: Contents): ImportBatch[] | Promise<ImportBatch[]> {
  switch (contents.kind) {
    case "products":
      return productBatches(context, contents.items);
    case "pricelists":
      return pricelistBatches(context, contents.items);
    case "customers":
      return customerBatches(context, contents.items);
    case "redirects":
      return redirectBatches(context, contents.items);
    case "orders":
      return orderBatches(contents.items);
  }
}

async function readAs(actor: Actor, table: FoundTable, options: ImportOptions): Promise<ImportFile> {
  const saved = await savedMapping(table.headings);
  const isSavedWanted = saved && (options.kind ?? saved.kind) === saved.kind;
  const mapping = options.mapping ?? (isSavedWanted ? saved : undefined);
  const file = readImportTable(table, { ...options, mapping });
  authorize(actor, IMPORT_PERMISSIONS[file.contents.kind]);
  options.adjust?.(file);
  if (options.mapping && options.saveMapping && !options.dryRun)
    await saveMapping(table.headings, options.mapping);
  return file;
}

async function applyFile(
  actor: Actor,
  { contents, ...file }: ImportFile,
  options: ImportOptions,
  runId: number | null,
): Promise<ImportReport> {
  const report = blankReport({ contents, ...file }, runId);
  const batches = await batchesOf({ actor, runId, images: options.images ?? true }, contents);
  const results: Omit<BatchResult, "applied">[] = [
    {
      errors: (contents.items as FileItem[]).flatMap(({ errors }) => errors).concat(contents.errors ?? []),
      warnings: file.warnings,
    },
  ];
  const total = batches.reduce((all, { size }) => all + size, 0);
  const findings = noFindings();
  let done = 0;
  for (const batch of batches) {
    const problems = await (runId ? transaction : rehearse)(async () => {
      const result = await batch.apply();
      await reviewBatch(report, findings, result.applied);
      if (runId)
        await insertRows(
          "ImportItem",
          result.applied
            .filter(isChanged)
            .map(({ model, id, before, after }) => ({ runId, model, recordId: id, before, after })),
        );
      if (runId) await options.onSaved?.(result.applied);
      return { errors: result.errors, warnings: result.warnings };
    });
    results.push(problems);
    await options.onProgress?.((done += batch.size), total);
  }
  return {
    ...report,
    surprises: surprisesOf(findings),
    prices: findings.prices,
    errors: reportedProblems(
      results.flatMap(({ errors }) => errors),
      file.columns,
    ),
    warnings: reportedProblems(
      results.flatMap(({ warnings }) => warnings),
      file.columns,
    ),
  };
}

/** Each record is saved whole or not at all, so good ones survive bad ones. A dry run saves and rolls back. */
export async function importTable(
  actor: Actor,
  table: FoundTable,
  options: ImportOptions,
): Promise<ImportReport> {
  admit(actor, "staff");
  const { currency } = await loadShop();
  const file = await readAs(actor, table, { ...options, shopCurrency: currency.code });
  if (options.dryRun) return withSheets(await applyFile(actor, file, options, null), file.sheets);
  // Two imports at once would each find a product missing, and both make it.
  return holdingName("imports", async () => {
    const data = {
      filename: storableText(options.filename).slice(0, 255),
      format: file.format,
      kind: file.contents.kind,
      actor,
      state: "running",
    } as const;
    const id = options.runId ?? (await db().importRun.create({ data, select: { id: true } })).id;
    const report = withSheets(await applyFile(actor, file, options, id), file.sheets);
    await db().importRun.update({
      where: { id },
      data: { state: "done", report: report as unknown as Prisma.InputJsonObject, file: null },
      select: { id: true },
    });
    if (report.created + report.updated > 0) await enqueue(updateProductIndex, {}, "index products");
    return report;
  });
}

export async function importFile(actor: Actor, bytes: Buffer, options: ImportOptions): Promise<ImportReport> {
  admit(actor, "staff");
  return importTable(actor, await findTable(bytes, options), options);
}
