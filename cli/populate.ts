import { Command, InvalidArgumentError, Option } from "commander";
import type { PopulateOptions } from "@/modules/setup/populate/populate";
import { type Model, MODELS, PRODUCTS_BY_SIZE } from "@/modules/setup/populate/step";
import { showProgress } from "./lib/progress";
import { withShop } from "./lib/with-shop";

function readModels(text: string): Model[] {
  return text.split(",").map((name) => {
    const model = MODELS.find((one) => one === name.trim().toLowerCase());
    if (!model) throw new InvalidArgumentError(`"${name}" is none of ${MODELS.join(", ")}.`);
    return model;
  });
}

function readSeed(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError("Give a whole number of up to nine digits.");
  return Number(text);
}

export function populateCommand(): Command {
  return new Command("populate")
    .description("fill the shop with made-up products, prices, customers and orders")
    .addOption(
      new Option("--size <size>", "100, 10,000 or 100,000 products")
        .choices(Object.keys(PRODUCTS_BY_SIZE))
        .makeOptionMandatory(),
    )
    .option("--models <names>", `only these, and what they need: ${MODELS.join(",")}`, readModels)
    .option("--seed <number>", "the same seed gives the same records", readSeed, 1)
    .option("--json", "print the counts as JSON")
    .action(async ({ json, ...options }: PopulateOptions & { json?: boolean }) => {
      const { populate } = await import("@/modules/setup/populate/populate");
      const made = await withShop((actor) => populate(actor, { ...options, onProgress: showProgress }));
      const counts = Object.entries(made).map(([model, count]) => `${model}: ${count.toLocaleString("en")}`);
      console.log(json ? JSON.stringify(made) : `Added ${counts.join(", ")}.`);
    });
}
