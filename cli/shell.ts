import { once } from "node:events";
import { start } from "node:repl";
import { text } from "node:stream/consumers";
import { inspect } from "node:util";
import { compileFunction } from "node:vm";
import { Command } from "commander";
import type { Actor } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { withShop } from "./lib/with-shop";

const GREETING = `"db" is the database, "kit" the shop's functions and "actor" you: await kit.getProduct(actor, 1)
Writes through "kit" obey the shop's rules and go into its history. Leave with Ctrl-D.`;

async function namesFor(actor: Actor): Promise<Record<string, unknown>> {
  return { db: db(), kit: await import("@/kit"), actor };
}

async function runScript(script: string, names: Record<string, unknown>): Promise<void> {
  const compile = (body: string): ((...values: unknown[]) => Promise<unknown>) =>
    compileFunction(`return (async () => {${body}\n})()`, Object.keys(names)) as () => Promise<unknown>;
  let run;
  try {
    run = compile(`return (${script.trim().replace(/;$/, "")}\n)`);
  } catch {
    // The script is not a single expression, so run it as statements.
    run = compile(script);
  }
  const result = await run(...Object.values(names));
  if (result !== undefined) console.log(typeof result === "string" ? result : inspect(result, { depth: 5 }));
}

export function shellCommand(): Command {
  return new Command("shell")
    .description(
      "a JavaScript prompt with the shop's database and functions; or runs a script from standard input",
    )
    .option("-e, --eval <script>", "run this and print its value")
    .action(({ eval: script }: { eval?: string }) =>
      withShop(async (actor) => {
        const names = await namesFor(actor);
        if (script ?? !process.stdin.isTTY) return runScript(script ?? (await text(process.stdin)), names);
        console.log(GREETING);
        const prompt = start({ prompt: "caselot> " });
        Object.assign(prompt.context, names);
        await once(prompt, "exit");
      }),
    );
}
