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
      const status = row.choice("status", (text) =>
        REDIRECT_STATUSES.find((code) => text.startsWith(String(code))),
      );
      return {
        row: row.row.number,
        fields: { from: row.text("from"), to: row.text("to"), status },
        errors: row.errors,
      };
    }),
  }),
};
