import type { z } from "zod";
import { text } from "@/platform/input/fields";
import { reject } from "@/platform/input/parse";
import { MAX_CONTENT_LENGTH, readContent } from "./content";

export const contentInput: z.ZodType<string, string> = text(MAX_CONTENT_LENGTH)
  .transform((typed, context) => {
    if (typed === "") return "";
    const content = readContent(typed);
    if (content === "ambiguous") return reject(context, "AMBIGUOUS_CONTENT", { value: typed });
    return content?.text ?? reject(context, "INVALID_CONTENT", { value: typed });
  })
  .describe('What one unit holds, such as "250 g" or "6 x 330 ml". Blank on a variant follows its product.');
