import { setFlagsFromString } from "node:v8";
import path from "node:path";
import { Command, Option } from "commander";
import {
  MAPPABLE_KINDS,
  type MappableKind,
  type Mapping,
  mappingInput,
} from "@/modules/transfer/imports/mapping";
import type { ImportReport, ReportedProblem } from "@/modules/transfer/imports/report";
import { parseId } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { refuse } from "@/platform/errors/refusal";
import { DATE_ORDERS, type DateOrder } from "@/platform/tables/dates";
import { importSqlCommand } from "./import-sql";
import { printQuestion } from "./lib/import-question";
import { showProgress } from "./lib/progress";
import { readInput } from "./lib/read-input";
import { withShop } from "./lib/with-shop";

interface Flags {
  dryRun?: boolean;
  images: boolean;
  json?: boolean;
  encoding?: string;
  map?: string[];
  kind?: MappableKind;
  dates?: DateOrder;
  sheet?: string[];
  pricelist?: string;
  allProducts?: boolean;
  saveMapping?: boolean;
  decimal?: "point" | "comma";
}

const PROBLEMS_SHOWN = 50;

/** A cell's text must not be able to send commands to the terminal. */
function printLine(text: string, print: (line: string) => void): void {
  print(text.replace(/\p{Control}/gu, " "));
}

function printProblems(label: string, problems: ReportedProblem[]): void {
  for (const { sheet, row, column, message } of problems.slice(0, PROBLEMS_SHOWN)) {
    const place = [label, sheet && `sheet "${sheet}"`, row && `row ${row}`, column && `column "${column}"`]
      .filter(Boolean)
      .join(", ");
    printLine(`${place}: ${message}`, console.error);
  }
  if (problems.length > PROBLEMS_SHOWN)
    console.error(`… and ${problems.length - PROBLEMS_SHOWN} more; --json lists all.`);
}

const count = (value: number, noun?: string): string =>
  [value.toLocaleString("en"), noun && (value === 1 ? noun : `${noun}s`)].filter(Boolean).join(" ");

function contentsOf({ kind, records, variants, rules }: ImportReport): string {
  const parts = {
    products: ` and ${count(variants, "variant")}`,
    pricelists: ` and ${count(rules, "rule")}`,
    customers: "",
    redirects: "",
    orders: "",
  };
  return count(records, kind.slice(0, -1)) + parts[kind];
}

async function printReport(report: ImportReport): Promise<void> {
  const { priceLines, sheetLines, surpriseLines } = await import("./lib/print-preview");
  const { id, created, updated, unchanged, imagesQueued } = report;
  const skipped = report.records - created - updated - unchanged;
  for (const line of surpriseLines(report)) printLine(line, console.log);
  printProblems("Warning", report.warnings);
  printProblems("Error", report.errors);
  console.log(`Read ${contentsOf(report)} (${report.format}).`);
  for (const line of sheetLines(report)) printLine(line, console.log);
  // The columns of a plain table are guessed from its headings, so show the guess.
  if (report.format === report.kind)
    printLine(
      `Columns: ${report.columns.map(({ heading, field }) => `${heading}=${field ?? "(ignored)"}`).join(", ")}`,
      console.log,
    );
  for (const line of priceLines(report)) printLine(line, console.log);
  const outcome = `${count(created)} created, ${count(updated)} updated, ${count(unchanged)} unchanged`;
  console.log(
    `${id ? "" : "Dry run, nothing saved: "}${outcome}${skipped ? `, ${count(skipped)} skipped` : ""}.`,
  );
  if (report.unpublished)
    console.log(`${count(report.unpublished)} of them will not show in the shop until published.`);
  if (report.newCustomers) console.log(`${count(report.newCustomers, "new customer")}.`);
  if (imagesQueued && id)
    console.log(`${count(imagesQueued, "picture")} will download while the shop is running.`);
  if (id && created + updated > 0) console.log(`To take it back: caselot import undo ${id}`);
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function mappingOf({ map, kind = "products" }: Flags): Mapping | undefined {
  const pairs = map?.map((pair) => /^(.+)=([^=]+)$/.exec(pair)?.slice(1) ?? refuse("INVALID_VALUE", "--map"));
  return pairs && parseInput(mappingInput, { kind, fields: Object.fromEntries(pairs) }, "--map");
}

const REASONS = { edited: "edited since", ordered: "ordered since", inUse: "in use" };

function undoCommand(): Command {
  return new Command("undo")
    .description("take an import back, keeping what has been edited or ordered since")
    .argument("<id>", "as the import printed it")
    .option("--force", "take those back too")
    .option("--json", "print the report as JSON")
    .action(async (id: string, _: unknown, command: Command) => {
      const { force, json } = command.optsWithGlobals<{ force?: boolean; json?: boolean }>();
      const { undoImport } = await import("@/modules/transfer/imports/undo");
      const report = await withShop((actor) =>
        undoImport(actor, parseId(id) ?? refuse("NOT_FOUND"), {
          force,
          onProgress: showProgress.bind(null, "records"),
        }),
      );
      if (json) return console.log(JSON.stringify(report));
      for (const { model, name, reason, isKept } of report.notes)
        printLine(`${isKept ? "Kept" : "Took back"} ${model} "${name}": ${REASONS[reason]}.`, console.log);
      console.log(`${count(report.reverted)} taken back, ${count(report.kept)} kept.`);
    });
}

export function importCommand(): Command {
  return new Command("import")
    .description(
      "import products, stock, pricelists, customers, past orders or redirects from CSV, XLSX or XLS",
    )
    .addCommand(undoCommand())
    .addCommand(importSqlCommand(printReport))
    .argument("<file>")
    .option("--dry-run", "report what would happen, and save nothing")
    .option("--no-images", "do not download pictures")
    .option("--encoding <name>", "the encoding of a file that is not Unicode, such as windows-1251")
    .addOption(new Option("--decimal <mark>", "how the file writes decimals").choices(["point", "comma"]))
    .option(
      "--map <heading=field>",
      "read a column as a field; repeat it for every column that is wanted",
      collect,
    )
    .addOption(
      new Option("--kind <kind>", "what the file holds; products, for a mapped file").choices(MAPPABLE_KINDS),
    )
    .addOption(
      new Option("--dates <order>", "the order of day, month and year in the file").choices(DATE_ORDERS),
    )
    .option("--sheet <name>", "read this sheet of a workbook; repeat it for several", collect)
    .option("--pricelist <name>", "the pricelist for a file of rules that names none")
    .option("--all-products", "the rules of a file that names no goods are for all products")
    .option("--save-mapping", "use this mapping for every file with these headings")
    .option("--json", "print the report as JSON")
    .action(async (file: string, flags: Flags) => {
      // By default, the heap grows to several times what a large file needs before garbage is collected.
      setFlagsFromString("--heap-growing-percent=25");
      const { importFile } = await import("@/modules/transfer/imports/import-file");
      const { MAX_FILE_BYTES } = await import("@/modules/transfer/imports/find-table");
      const bytes = await readInput(file, MAX_FILE_BYTES);
      const mapping = mappingOf(flags);
      const decimalMark = flags.decimal && ({ point: ".", comma: "," } as const)[flags.decimal];
      const options = {
        ...flags,
        decimalMark,
        dateOrder: flags.dates,
        sheets: flags.sheet,
        kind: flags.kind ?? (flags.pricelist ? "pricelists" : undefined),
        mapping,
        filename: path.basename(file),
        onProgress: showProgress.bind(null, "records"),
      };
      const report = await withShop((actor) =>
        importFile(actor, bytes, options).catch((error: unknown) => printQuestion(error, bytes, options)),
      );
      if (!report) return;
      if (flags.json) console.log(JSON.stringify(report));
      else await printReport(report);
      if (report.errors.length > 0) process.exitCode = 1;
    });
}
