import { z } from "zod";
import { requiredText } from "@/platform/input/fields";
import { distinctWords } from "@/platform/values/collections";
import { MAX_TAG_LENGTH, MAX_TAGS } from "./limits";

export const tagsInput: z.ZodType<string[], string[]> = z
  .array(requiredText(MAX_TAG_LENGTH))
  .max(MAX_TAGS)
  .transform(distinctWords);
