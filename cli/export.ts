import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { Argument, Command, Option } from "commander";
import { EXPORTED_LISTS } from "@/modules/transfer/exports/names";
import { findSite } from "@/modules/base/sites/shop";
import { errorCode, errorMessage, SetupError } from "@/platform/errors/setup-error";
import { withShop } from "./lib/with-shop";

export function exportCommand(): Command {
  return new Command("export")
    .description(
      "write a list as CSV or XLSX; products, pricelists, customers and redirects can be imported again",
    )
    .addArgument(new Argument("<list>").choices(EXPORTED_LISTS))
    .addOption(
      new Option("--format <format>", "by default, the ending of --out, or csv").choices(["csv", "xlsx"]),
    )
    .option("--out <file>", "instead of standard output")
    .action(
      async (
        list: string,
        { out, format = /\.xlsx$/i.test(out ?? "") ? "xlsx" : "csv" }: { out?: string; format?: string },
      ) => {
        const { exportList } = await import("@/modules/transfer/exports/lists");
        await withShop(async (actor) => {
          const { bytes } = await exportList(actor, { list, format }, (await findSite()).id);
          await pipeline(bytes, out ? createWriteStream(out) : process.stdout, { end: Boolean(out) }).catch(
            (error: unknown) => {
              if (errorCode(error) === "EPIPE") return;
              throw /^E[A-Z]+$/.test(errorCode(error) ?? "")
                ? new SetupError(`Cannot write ${out}: ${errorMessage(error)}.`)
                : error;
            },
          );
        });
      },
    );
}
