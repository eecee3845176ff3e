import path from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import { ROWS } from "./rows";

interface Options {
  products: number;
  seconds: number;
  warmUp: number;
  pages: number;
  daySeconds: number;
  dayWarmUp: number;
  rows?: string[];
  alone?: boolean;
  beside?: string;
  soak?: number;
}

function atLeast(min: number): (text: string) => number {
  return (text) => {
    if (Number(text) >= min) return Number(text);
    throw new InvalidArgumentError(`Give a number of at least ${min}.`);
  };
}

export const options: Options = new Command("npm run bench --")
  .option(
    "--products <number>",
    "the size of Caselot's catalogue; Vendure's has 10,000",
    atLeast(2400),
    10_000,
  )
  .option("--seconds <number>", "the length of each run", atLeast(0.1), 5)
  .option("--warm-up <seconds>", "the time before each row's runs", atLeast(0), 15)
  .option("--pages <number>", "how many different pages the cached rows ask for", atLeast(1), 1000)
  .option("--day-seconds <number>", "the measured length of the mixed day", atLeast(1), 60)
  .option("--day-warm-up <seconds>", "the time before that", atLeast(0), 180)
  .addOption(
    new Option("--rows <names...>", "only these").choices([...Object.keys(ROWS), "mixedDay", "bigCart"]),
  )
  .option("--alone", "leave Vendure out")
  .option("--beside <folder>", "another checkout of Caselot, to compare the buyer's search with", (folder) =>
    path.resolve(folder),
  )
  .option("--soak <minutes>", "instead, mix all the work for this long and report memory", atLeast(0.1))
  .parse()
  .opts<Options>();

export function isWanted(row: string): boolean {
  return options.rows?.includes(row) ?? true;
}
