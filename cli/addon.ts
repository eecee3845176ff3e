import { Command } from "commander";
import { installAddon, listAddons, uninstallAddon } from "@/modules/setup/addons/install";
import { config } from "@/platform/runtime/config";
import { describeProblem } from "@/platform/language/i18n";
import { scaffoldAddon } from "./lib/scaffold";
import { withShop } from "./lib/with-shop";

async function list({ json }: { json?: boolean }): Promise<void> {
  const addons = (await withShop(listAddons)).map(({ problem, ...addon }) => ({
    ...addon,
    problem: problem && describeProblem(problem),
  }));
  if (json) return console.log(JSON.stringify(addons));
  const width = Math.max(...addons.map(({ name }) => name.length));
  for (const { name, installed, description, problem } of addons)
    console.log(
      `${name.padEnd(width)}  ${installed ? "installed" : "-".padEnd(9)}  ${problem ?? description}`,
    );
}

export function addonCommand(): Command {
  const command = new Command("addon").description("list, install, uninstall and write add-ons");
  command
    .command("list")
    .description("list the add-ons, and which are installed")
    .option("--json", "print them as JSON")
    .action(list);
  command
    .command("install")
    .description("install an add-on and those that it depends on")
    .argument("<name>")
    .action(async (name: string) => {
      const added = await withShop((actor) => installAddon(actor, name));
      console.log(added.length > 0 ? `Installed ${added.join(", ")}.` : `${name} is installed already.`);
    });
  command
    .command("uninstall")
    .description("uninstall an add-on, with its tables and settings")
    .argument("<name>")
    .action(async (name: string) => {
      console.log(
        (await withShop((actor) => uninstallAddon(actor, name)))
          ? `Uninstalled ${name}.`
          : `${name} is not installed.`,
      );
    });
  command
    .command("scaffold")
    .description("write a small working add-on, with a test, into addons/")
    .argument("<name>")
    .action((name: string) => {
      const folder = scaffoldAddon(config().root, name);
      console.log(
        `Wrote ${folder}.\nRun "npx caselot addon install ${name}", start the shop so that it builds the new code, and open /${name}.`,
      );
    });
  return command;
}
