import { once } from "node:events";
import { Command } from "commander";
import { findSite, type Site } from "@/modules/base/sites/shop";
import { describeProblem } from "@/platform/language/i18n";
import { refuse } from "@/platform/errors/refusal";
import { readInput } from "./lib/read-input";
import { withShop } from "./lib/with-shop";

interface Flags {
  lang?: string;
  site?: string;
  json?: boolean;
}

const SITE_FLAG = ["--site <host>", "the site whose content is meant, if not the main one"] as const;

async function namedSite(host: string | undefined): Promise<Site> {
  const site = await findSite(host);
  return host && site.host !== host.toLowerCase() ? refuse("UNKNOWN_REFERENCE", "site") : site;
}

async function exportTexts({ lang, site }: Flags): Promise<void> {
  const { exportPo } = await import("@/modules/website/translations/exchange");
  await withShop(async (actor) => {
    for await (const part of exportPo(actor, await namedSite(site), lang)) {
      if (!process.stdout.write(part)) await once(process.stdout, "drain");
    }
  });
}

async function importTexts(file: string, { lang = "", site, json }: Flags): Promise<void> {
  const { importPo } = await import("@/modules/website/translations/exchange");
  const { MAX_PO_BYTES } = await import("@/modules/website/translations/po-file");
  const bytes = await readInput(file, MAX_PO_BYTES);
  const report = await withShop(async (actor) => importPo(actor, await namedSite(site), lang, bytes));
  const skipped = report.skipped.map(({ problem, ...entry }) => ({
    ...entry,
    code: problem.code,
    message: describeProblem(problem),
  }));
  if (json) return console.log(JSON.stringify({ ...report, skipped }));
  const warnings = skipped.map(({ context, message }) => `Skipped ${context}: ${message}`);
  if (report.otherLanguage) warnings.push(`Warning: the file says that it is in ${report.otherLanguage}.`);
  for (const warning of warnings) console.error(warning.replace(/\p{Control}/gu, " "));
  console.log(
    `Read ${report.entries} entries, ${report.translated} of them translated. Changed ${report.applied} texts; ${report.unmatched} entries match none here.`,
  );
}

export function i18nCommand(): Command {
  const command = new Command("i18n").description("exchange translations as PO files");
  command
    .command("export")
    .description("print the interface and the content as a PO file")
    .option("--lang <code>", "the language; without it, a POT template")
    .option(...SITE_FLAG)
    .action(exportTexts);
  command
    .command("import")
    .description("take in the translations of a PO file")
    .argument("<file>")
    .requiredOption("--lang <code>", "the language that it is in")
    .option(...SITE_FLAG)
    .option("--json", "print the report as JSON")
    .action(importTexts);
  return command;
}
