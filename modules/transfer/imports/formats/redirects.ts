import { REDIRECT_STATUSES } from "@/modules/website/redirects/redirects";
import type { FileFormat } from "../file-format";
import { headingLookup } from "./headings";

/** The first heading is the one that exports write. */
export const REDIRECT_HEADINGS = {
  from: ["From", "Redirect from", "URL from", "Source", "Source URL", "Old URL", "Origin", "Path"],
  to: ["To", "Redirect to", "URL to", "Target", "Target URL", "New URL", "Destination"],
  status: ["Status", "Code", "Type", "Action", "redirect_type", "Status code"],
};

export type RedirectField = keyof typeof REDIRECT_HEADINGS;

/** As in "old.example.com/page". A file's name has no slash after it, apart from a script's. */
const BARE_HOST = /^([\w-]+\.)+(?!php\/|html?\/|aspx?\/|jsp\/)[a-z]{2,}\//i;

function statusOf(text: string): number | undefined {
  if (/^perm/i.test(text)) return 301;
  return /^temp/i.test(text) ? 302 : REDIRECT_STATUSES.find((code) => text.startsWith(String(code)));
}

export const redirectTable: FileFormat<RedirectField> = {
  name: "redirects",
  kind: "redirects",
  fieldOf: headingLookup(REDIRECT_HEADINGS),
  recognises: (has) => has("from") && has("to"),
  numbers: [],
  allowsRepeats: true,
  read: (rows) => ({
    kind: "redirects",
    items: rows.map((row) => {
      const status = row.choice("status", statusOf);
      return {
        row: row.row.number,
        fields: { from: row.text("from")?.replace(BARE_HOST, "https://$&"), to: row.text("to"), status },
        errors: row.errors,
      };
    }),
  }),
};
