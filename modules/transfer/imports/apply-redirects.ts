import { pathKey } from "@/modules/website/redirects/paths";
import {
  createRedirect,
  findRedirect,
  getRedirect,
  updateRedirect,
} from "@/modules/website/redirects/redirects";
import { findSite } from "@/modules/base/sites/shop";
import type { Actor } from "@/platform/access/access";
import { at, distinct } from "@/platform/values/collections";
import { oneByOne, withoutRepeats } from "./one-by-one";
import type { BatchResult, FileRedirect, ImportBatch, ImportContext } from "./types";

const pathOf = (address = ""): string => URL.parse(address)?.pathname ?? address;
const keyOf = (address?: string): string => pathKey(pathOf(address));

async function applyRedirect(actor: Actor, { fields, row }: FileRedirect): Promise<BatchResult> {
  const found = await findRedirect(await findSite(), pathOf(fields.from));
  const before = found && (await getRedirect(actor, found.id));
  const after = await (before ? updateRedirect(actor, before.id, fields) : createRedirect(actor, fields));
  return {
    applied: [{ model: "redirect", id: after.id, row, name: after.from, before, after, lines: 1 }],
    errors: [],
    warnings: [],
  };
}

/** The end of a chain comes first. Saved later, it would rewrite the earlier hops, which would then look edited. */
function lastHopsFirst(redirects: FileRedirect[]): FileRedirect[] {
  const waiting = new Map(redirects.map((redirect) => [keyOf(redirect.fields.from), redirect]));
  const ordered = redirects.flatMap((first) => {
    const chain = [first];
    for (let key = keyOf(first.fields.from); waiting.delete(key);) {
      key = keyOf(at(chain, -1).fields.to);
      const next = waiting.get(key);
      if (next) chain.push(next);
    }
    return chain.reverse();
  });
  return distinct(ordered);
}

export function redirectBatches({ actor }: ImportContext, redirects: FileRedirect[]): ImportBatch[] {
  return oneByOne(
    lastHopsFirst(withoutRepeats(redirects, "from", ({ fields }) => fields.from && keyOf(fields.from))),
    50,
    (redirect) => applyRedirect(actor, redirect),
  );
}
