import { Command } from "commander";
import { readAtMost } from "@/platform/net/download";
import { isRefusal } from "@/platform/errors/refusal";
import { explainFailure } from "./lib/failure";
import { withShop } from "./lib/with-shop";

/** This exit code makes a mail server keep the mail and retry. Most other codes make it bounce the mail. */
const TRY_AGAIN_LATER = 75;

export function mailCommand(): Command {
  const command = new Command("mail").description("take in mail");
  command
    .command("receive")
    .description("read one message from standard input, as a mail server's pipe hands it over")
    .option("--json", "print what was read as JSON")
    .action(async ({ json = false }: { json?: boolean }) => {
      const { receiveMail } = await import("@/modules/office/incoming-mail/receive");
      const { MAX_MAIL_BYTES } = await import("@/modules/office/incoming-mail/read-mail");
      try {
        const raw = await readAtMost(process.stdin, MAX_MAIL_BYTES);
        const receipt = await withShop((actor) => receiveMail(actor, raw));
        console.log(json ? JSON.stringify(receipt) : `Stored (${receipt.kind}, ${receipt.outcome}).`);
      } catch (error) {
        explainFailure(error, { json });
        process.exitCode = isRefusal(error) ? 1 : TRY_AGAIN_LATER;
      }
    });
  return command;
}
