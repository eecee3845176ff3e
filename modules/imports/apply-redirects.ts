import { pathKey } from "@/modules/content/paths";
import { createRedirect, findRedirect, getRedirect, updateRedirect } from "@/modules/content/redirects";
import { findSite } from "@/modules/sites/shop";
import type { Actor } from "@/platform/access";
import { oneByOne, withoutRepeats } from "./one-by-one";
import type { BatchResult, FileRedirect, ImportBatch, ImportContext } from "./types";

const keyOf = (from = ""): string => pathKey(URL.parse(from)?.pathname ?? from);

async function applyRedirect(actor: Actor, { fields, row }: FileRedirect): Promise<BatchResult> {
  const found = await findRedirect(await findSite(), keyOf(fields.from));
  const before = found && (await getRedirect(actor, found.id));
  const after = await (before ? updateRedirect(actor, before.id, fields) : createRedirect(actor, fields));
  return {
    applied: [{ model: "redirect", id: after.id, row, name: after.from, before, after, lines: 1 }],
    errors: [],
    warnings: [],
  };
}

export function redirectBatches({ actor }: ImportContext, redirects: FileRedirect[]): ImportBatch[] {
  return oneByOne(
    withoutRepeats(redirects, "from", ({ fields }) => fields.from && keyOf(fields.from)),
    50,
    (redirect) => applyRedirect(actor, redirect),
  );
}
