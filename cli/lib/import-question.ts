import type { ImportFailure } from "@/modules/transfer/imports/failure";
import { settlerOf } from "@/modules/transfer/imports/questions";
import type { ReadOptions } from "@/modules/transfer/imports/read-options";
import { isRefusal } from "@/platform/errors/refusal";

/** Headings come from the file, so nothing in them may mean anything to the shell that they are pasted into. */
function quoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

function guessOf({ option, kind, columns = [] }: ImportFailure): string[] {
  const flags = columns.flatMap(({ heading, field }) =>
    field ? [`--map ${quoted(`${heading}=${field}`)}`] : [],
  );
  return option === "mapping" && flags.length > 0
    ? [`Columns that are not mapped are left out. The others look like: --kind ${kind} ${flags.join(" ")}`]
    : [];
}

/** Prints what an import asks, with the flag that answers it. Any other error is thrown on. */
export async function printQuestion(
  error: unknown,
  bytes: Buffer,
  options: ReadOptions & { json?: boolean },
): Promise<null> {
  if (!isRefusal(error) || !settlerOf(error.problems[0])) throw error;
  const { failureOf } = await import("@/modules/transfer/imports/failure");
  const failure = await failureOf(error, bytes, options);
  if (options.json) console.log(JSON.stringify({ error: failure }));
  for (const line of [failure.message, ...guessOf(failure)])
    console.error(line.replace(/\p{Control}/gu, " "));
  process.exitCode = 1;
  return null;
}
