import path from "node:path";
import { Command, Option } from "commander";
import type { ImportReport, ReportedProblem } from "@/modules/imports/import-products";
import { readInput } from "./lib/read-input";
import { withShop } from "./lib/with-shop";

interface Flags {
  dryRun?: boolean;
  images: boolean;
  json?: boolean;
  encoding?: string;
  decimal?: "point" | "comma";
}

const PROBLEMS_SHOWN = 50;

function printProblems(label: string, problems: ReportedProblem[]): void {
  for (const { row, column, message } of problems.slice(0, PROBLEMS_SHOWN)) {
    const place = [label, row && `row ${row}`, column && `column "${column}"`].filter(Boolean).join(", ");
    // A cell's text must not be able to send commands to the terminal.
    console.error(`${place}: ${message}`.replace(/\p{Control}/gu, " "));
  }
  if (problems.length > PROBLEMS_SHOWN)
    console.error(`… and ${problems.length - PROBLEMS_SHOWN} more; --json lists all.`);
}

function printReport(report: ImportReport, dryRun: boolean): void {
  const count = (value: number, noun?: string): string =>
    [value.toLocaleString("en"), noun && (value === 1 ? noun : `${noun}s`)].filter(Boolean).join(" ");
  const { created, updated, unchanged, imagesQueued } = report;
  const skipped = report.products - created - updated - unchanged;
  printProblems("Warning", report.warnings);
  printProblems("Error", report.errors);
  console.log(
    `Read ${count(report.products, "product")} and ${count(report.variants, "variant")} (${report.format}).`,
  );
  const outcome = `${count(created)} created, ${count(updated)} updated, ${count(unchanged)} unchanged`;
  console.log(
    `${dryRun ? "Dry run, nothing saved: " : ""}${outcome}${skipped ? `, ${count(skipped)} skipped` : ""}.`,
  );
  if (report.unpublished)
    console.log(`${count(report.unpublished)} of them will not show in the shop until published.`);
  if (imagesQueued && !dryRun)
    console.log(`${count(imagesQueued, "picture")} will download while the shop is running.`);
}

function showProgress(done: number, total: number): void {
  if (process.stderr.isTTY)
    process.stderr.write(`\r\x1b[K${done + 1 < total ? `  … ${done} of ${total} products` : ""}`);
}

export function importCommand(): Command {
  return new Command("import")
    .description("create and update products from a Shopify product CSV")
    .argument("<file>")
    .option("--dry-run", "report what would happen, and save nothing")
    .option("--no-images", "do not download pictures")
    .option("--encoding <name>", "the encoding of a file that is not Unicode, such as windows-1251")
    .addOption(new Option("--decimal <mark>", "how the file writes decimals").choices(["point", "comma"]))
    .option("--json", "print the report as JSON")
    .action(async (file: string, { json, decimal, ...flags }: Flags) => {
      const { importProducts } = await import("@/modules/imports/import-products");
      const { MAX_FILE_BYTES } = await import("@/modules/imports/read-file");
      const bytes = await readInput(file, MAX_FILE_BYTES);
      const decimalMark = decimal && ({ point: ".", comma: "," } as const)[decimal];
      const report = await withShop((actor) =>
        importProducts(actor, bytes, {
          ...flags,
          decimalMark,
          filename: path.basename(file),
          onProgress: showProgress,
        }),
      );
      if (json) console.log(JSON.stringify(report));
      else printReport(report, flags.dryRun ?? false);
      if (report.errors.length > 0) process.exitCode = 1;
    });
}
