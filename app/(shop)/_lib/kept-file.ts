import { deflateRawSync, inflateRawSync } from "node:zlib";
import { formText } from "@/app/_lib/attempt";
import type { OrderFile } from "@/modules/selling/buying/order-reading";
import { MAX_ORDER_BYTES } from "@/modules/selling/buying/order-sheets";
import { refuse } from "@/platform/errors/refusal";

const MAX_NAME_LENGTH = 100;

/** A file field cannot be refilled, so a quick order's file travels in the form. The shop stores nothing. */
export function packFile({ bytes }: OrderFile): string {
  return deflateRawSync(bytes).toString("base64");
}

function unpack(packed: string): Buffer {
  try {
    return inflateRawSync(Buffer.from(packed, "base64"), { maxOutputLength: MAX_ORDER_BYTES });
  } catch {
    return refuse("FILE_EMPTY");
  }
}

export async function uploadedFile(form: FormData): Promise<OrderFile | undefined> {
  const file = form.get("file");
  if (!(file instanceof File) || file.size === 0) return undefined;
  return { name: file.name.slice(0, MAX_NAME_LENGTH), bytes: Buffer.from(await file.arrayBuffer()) };
}

/** The file of an earlier step, unless the buyer has switched it off. */
export function keptFile(form: FormData): OrderFile | undefined {
  if (!form.has("usesKept")) return undefined;
  return {
    name: formText(form, "keptName").slice(0, MAX_NAME_LENGTH),
    bytes: unpack(formText(form, "kept")),
  };
}
