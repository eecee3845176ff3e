import { z } from "zod";
import { text } from "@/platform/input/fields";

export const seoFields = { seoTitle: text(300), seoDescription: text(1000), noindex: z.boolean() };
