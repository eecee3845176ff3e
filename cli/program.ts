import { Command } from "commander";
import packageJson from "@/package.json";
import { addonCommand } from "./addon";
import { apiKeyCommand } from "./api-key";
import { backupCommand, restoreCommand } from "./backup";
import { exportCommand } from "./export";
import { i18nCommand } from "./i18n";
import { importCommand } from "./import";
import { jobsCommand } from "./jobs";
import { mailCommand } from "./mail";
import { populateCommand } from "./populate";
import { shellCommand } from "./shell";
import { startCommand } from "./start";
import { userCommand } from "./user";

export function caselotCommand(): Command {
  return new Command("caselot")
    .description(packageJson.description)
    .version(packageJson.version)
    .addCommand(startCommand())
    .addCommand(jobsCommand())
    .addCommand(importCommand())
    .addCommand(exportCommand())
    .addCommand(i18nCommand())
    .addCommand(mailCommand())
    .addCommand(populateCommand())
    .addCommand(backupCommand())
    .addCommand(restoreCommand())
    .addCommand(userCommand())
    .addCommand(apiKeyCommand())
    .addCommand(addonCommand())
    .addCommand(shellCommand());
}
