import { isDeepStrictEqual } from "node:util";
import { diffArrays, diffWords } from "diff";
import { plainText } from "@/platform/text/html";
import { PAGE_FIELDS, specOf } from "@/modules/website/documents/blocks";
import {
  allBlocks,
  isWording,
  mapProps,
  type Block,
  type PageDocument,
} from "@/modules/website/documents/document";

export interface BlockChange {
  /** A block type, or "page" for the page's own fields. */
  type: string;
  change: "added" | "removed" | "edited" | "moved";
  text: { value: string; added?: boolean; removed?: boolean }[];
  /** Something other than its words changed, such as a picture or a layout. */
  hasOtherChanges: boolean;
}

const DIFF_TIME_LIMIT_MS = 200;

function partsOf(block: Block | undefined): { words: string; others: unknown[] } {
  const words: string[] = [];
  const others: unknown[] = [];
  const specs = block && (block.type === "page" ? PAGE_FIELDS : specOf(block.type));
  if (!block || !specs) return { words: "", others: [block?.props] };
  mapProps(block.props, specs, "", (value, spec) => {
    if (isWording(spec)) words.push(spec.kind === "rich" ? plainText(String(value)) : String(value));
    if (spec.kind === "rich") others.push(String(value).replace(/>[^<]*/g, ">"));
    else if (!isWording(spec) && spec.kind !== "slot") others.push(value);
  });
  return { words: words.filter(Boolean).join("\n"), others };
}

/** What would change, block by block, in going from one document to another. */
export function compareDocuments(from: PageDocument, to: PageDocument): BlockChange[] {
  const index = ({ root, content }: PageDocument): Map<string, Block> =>
    new Map(
      [{ type: "page", props: { ...root.props, id: "page" } }, ...allBlocks(content)].map((block) => [
        block.props.id,
        block,
      ]),
    );
  const old = index(from);
  const current = index(to);
  return diffArrays([...old.keys()], [...current.keys()]).flatMap((run) =>
    run.value.flatMap((id): BlockChange[] => {
      const before = old.get(id);
      const after = current.get(id);
      if (run.removed && after) return [];
      const was = partsOf(before);
      const is = partsOf(after);
      const change = !before ? "added" : !after ? "removed" : isDeepStrictEqual(was, is) ? "moved" : "edited";
      if (change === "moved" && !run.added) return [];
      const whole = [
        { value: was.words, removed: true },
        { value: is.words, added: true },
      ];
      const text = diffWords(was.words, is.words, { timeout: DIFF_TIME_LIMIT_MS }) ?? whole;
      return [
        {
          type: (after ?? before)?.type ?? "",
          change,
          text,
          hasOtherChanges: change === "edited" && !isDeepStrictEqual(was.others, is.others),
        },
      ];
    }),
  );
}
