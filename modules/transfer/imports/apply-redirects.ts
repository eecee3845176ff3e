import { findSite } from "@/modules/base/sites/shop";
import { type RedirectSave, saveRedirectFrom } from "@/modules/website/redirects/redirects";
import { sourceKey, sourceOf } from "@/modules/website/redirects/source";
import type { Actor } from "@/platform/access/access";
import { at, distinct } from "@/platform/values/collections";
import { oneByOne, withoutRepeats } from "./one-by-one";
import type { Applied, BatchResult, FileRedirect, ImportBatch, ImportContext } from "./types";

const keyOf = (address = ""): string => sourceKey(sourceOf(address));

function appliedOf({ before, after }: Omit<RedirectSave, "repointed">, row: number, lines: number): Applied {
  return { model: "redirect", id: after.id, row, name: after.from, before, after, lines };
}

/** The redirects that a row repoints are recorded with it, so that undo restores them. */
async function applyRedirect(actor: Actor, { fields, row }: FileRedirect): Promise<BatchResult> {
  const { repointed, ...saved } = await saveRedirectFrom(actor, await findSite(), fields);
  const count = repointed.length;
  return {
    applied: [...repointed.map((other) => appliedOf(other, row, 0)), appliedOf(saved, row, 1)],
    errors: [],
    warnings: count > 0 ? [{ code: "REDIRECTS_REPOINTED", row, params: { count, to: saved.after.to } }] : [],
  };
}

/** Lists often have an address twice, with and without its last slash. Rows that agree count as one. */
function withoutDuplicates(redirects: FileRedirect[]): FileRedirect[] {
  const seen = new Set<string>();
  return redirects.filter(({ fields: { from, to, status = 301 }, errors }) => {
    if (!from || errors.length > 0) return true;
    const key = JSON.stringify([keyOf(from), to?.replace(/(?<=.)\/$/, ""), status]);
    return !seen.has(key) && seen.add(key);
  });
}

/** The end of a chain comes first, so that each earlier hop is saved once, already shortened. */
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
  const rows = withoutRepeats(
    withoutDuplicates(redirects),
    "from",
    ({ fields }) => fields.from && keyOf(fields.from),
  );
  return oneByOne(lastHopsFirst(rows), 50, (redirect) => applyRedirect(actor, redirect));
}
