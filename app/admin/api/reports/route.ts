import { z } from "zod";
import { jsonRoute, type RouteHandler } from "@/app/_lib/rest";
import { streamText } from "@/app/_lib/stream";
import { type DownloadName, DOWNLOADS } from "@/modules/selling/accounting/downloads";
import { parseInput } from "@/platform/input/parse";

const downloadName = z.enum(Object.keys(DOWNLOADS) as DownloadName[]);

export const GET: RouteHandler = jsonRoute(async ({ actor, query }) => {
  const name = parseInput(downloadName, query.file, "file");
  const { filename, type, bytes } = await DOWNLOADS[name](actor, query);
  return streamText(bytes, {
    "content-type": type,
    "content-disposition": `attachment; filename="${filename}"`,
    "cache-control": "no-store",
  });
}, "orders");
