import type { Actor } from "@/platform/access/access";
import { at } from "@/platform/values/collections";
import { db } from "@/platform/db/client";
import { requiredText } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { refuse } from "@/platform/errors/refusal";
import { createCategory } from "./categories";
import { MAX_CATEGORIES, MAX_CATEGORY_DEPTH } from "./category-checks";

const keyOf = (parentId: number | null, name: string): string => `${parentId} ${name.toLowerCase()}`;

/** Finds categories by their names from the top down, and makes the missing ones. Use it within one transaction. */
export async function categoryFinder(
  actor: Actor,
): Promise<{ made: number[]; idOf(path: string[]): Promise<number | null> }> {
  const rows = await db().category.findMany({
    select: { id: true, parentId: true, name: true },
    orderBy: { id: "desc" },
  });
  const known = new Map(rows.map(({ id, parentId, name }) => [keyOf(parentId, name), id]));
  const made: number[] = [];
  return {
    made,
    async idOf(path) {
      // Check both limits before writing: a caller that catches the refusal and continues could not undo the write.
      if (path.length > MAX_CATEGORY_DEPTH) refuse("TOO_DEEP", "categoryId", { max: MAX_CATEGORY_DEPTH });
      let parentId: number | null = null;
      for (const given of path) {
        const name = parseInput(requiredText(200), given, "categoryId");
        const key = keyOf(parentId, name);
        if (!known.has(key)) {
          if (rows.length + made.length >= MAX_CATEGORIES)
            refuse("TOO_MANY", "categoryId", { max: MAX_CATEGORIES });
          made.push((await createCategory(actor, { name, parentId })).id);
          known.set(key, at(made, -1));
        }
        parentId = known.get(key) ?? null;
      }
      return parentId;
    },
  };
}
