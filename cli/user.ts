import { Command, Option } from "commander";
import { ROLES } from "@/platform/access/access";
import { withShop } from "./lib/with-shop";

export function userCommand(): Command {
  const command = new Command("user").description("manage who can sign in");
  command
    .command("create")
    .description("create a user, whose address counts as verified")
    .requiredOption("--email <address>")
    .requiredOption("--password <password>", "at least 8 characters")
    .addOption(new Option("--role <role>").choices(ROLES).makeOptionMandatory())
    .option("--name <name>", "the start of the address by default")
    .option("--json", "print the user as JSON")
    .action(async ({ json, ...input }: { json?: boolean }) => {
      const { createUser } = await import("@/modules/office/accounts/users");
      const user = await withShop((actor) => createUser(actor, input));
      console.log(json ? JSON.stringify(user) : `Created ${user.email} with the role ${user.role}.`);
    });
  return command;
}
