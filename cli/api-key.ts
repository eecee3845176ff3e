import { Command, Option } from "commander";
import { createApiKey } from "@/modules/office/accounts/api-keys";
import { ROLES } from "@/platform/access/access";
import { withShop } from "./lib/with-shop";

export function apiKeyCommand(): Command {
  const command = new Command("api-key").description("manage keys for the REST API");
  command
    .command("create")
    .description("create a key and print it; it cannot be shown again")
    .requiredOption("--name <name>", "what the key is for")
    .addOption(new Option("--role <role>", "what it may do").choices(ROLES).default("admin"))
    .option("--json", "print the key and its details as JSON")
    .action(async ({ json, ...input }: { name: string; role: string; json?: boolean }) => {
      const created = await withShop((actor) => createApiKey(actor, input));
      console.log(json ? JSON.stringify(created) : created.key);
    });
  return command;
}
