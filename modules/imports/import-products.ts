import { authorize, type Actor } from "@/platform/access";
import { db, rehearse, transaction, type Prisma } from "@/platform/db/client";
import { describeProblem } from "@/platform/i18n";
import { storableText } from "@/platform/input/fields";
import { isRefusal, type Problem } from "@/platform/refusal";
import { applyProduct } from "./apply-product";
import { queueImages } from "./images";
import { readProductFile, type ReadOptions } from "./read-file";
import type { FileProblem, FileProduct, ProductFile } from "./types";

export interface ImportOptions extends ReadOptions {
  filename: string;
  dryRun?: boolean;
  images?: boolean;
  onProgress?(done: number, total: number): void;
}

export interface ReportedProblem {
  row: number | null;
  column: string | null;
  code: string;
  message: string;
}

export interface ImportReport {
  /** Null on a dry run. */
  id: number | null;
  format: string;
  products: number;
  variants: number;
  created: number;
  updated: number;
  unchanged: number;
  /** Of those saved or unchanged, how many the shop does not show. */
  unpublished: number;
  imagesQueued: number;
  errors: ReportedProblem[];
  warnings: ReportedProblem[];
}

/** Points a refusal from the catalogue at the row and column that caused it. */
function placeInFile(file: ProductFile, product: FileProduct, problem: Problem): FileProblem {
  const [, index, field = ""] = /^(?:variants\.(\d+)\.)?(\w+)/.exec(problem.field ?? "") ?? [];
  return {
    ...problem,
    row: product.variants[Number(index)]?.row ?? product.row,
    column: file.headingOf(field),
  };
}

function reported(problems: FileProblem[]): ReportedProblem[] {
  return problems
    .toSorted((a, b) => (a.row ?? 0) - (b.row ?? 0))
    .map((problem) => ({
      row: problem.row ?? null,
      column: problem.column ? storableText(problem.column) : null,
      code: problem.code,
      message: storableText(describeProblem(problem)),
    }));
}

/** Each product is saved whole or not at all, so good ones survive bad ones. A dry run saves and rolls back. */
export async function importProducts(
  actor: Actor,
  bytes: Buffer,
  options: ImportOptions,
): Promise<ImportReport> {
  authorize(actor, "catalog");
  const file = readProductFile(bytes, options);
  const filename = storableText(options.filename);
  const run = options.dryRun
    ? null
    : await db().importRun.create({ data: { filename, format: file.format } });
  const counts = { created: 0, updated: 0, unchanged: 0, unpublished: 0, imagesQueued: 0 };
  const errors = [...file.errors, ...file.products.flatMap((product) => product.errors)];

  for (const [index, product] of file.products.entries()) {
    options.onProgress?.(index, file.products.length);
    if (product.errors.length > 0) continue;
    try {
      const { outcome, record, images } = await (options.dryRun ? rehearse : transaction)(async () => {
        const applied = await applyProduct(actor, product);
        return { ...applied, images: options.images ? await queueImages(product, applied) : 0 };
      });
      counts[outcome]++;
      if (!record.published) counts.unpublished++;
      counts.imagesQueued += images;
    } catch (error) {
      if (!isRefusal(error)) throw error;
      errors.push(...error.problems.map((problem) => placeInFile(file, product, problem)));
    }
  }

  const report = {
    id: run?.id ?? null,
    format: file.format,
    products: file.products.length,
    variants: file.products.reduce((total, product) => total + product.variants.length, 0),
    ...counts,
    errors: reported(errors),
    warnings: reported(file.warnings),
  };
  if (run)
    await db().importRun.update({
      where: { id: run.id },
      data: { report: report as unknown as Prisma.InputJsonObject },
    });
  return report;
}
