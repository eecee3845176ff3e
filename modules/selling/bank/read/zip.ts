import { unzipSync } from "fflate";
import { isRefusal, refuse } from "@/platform/errors/refusal";

const MAX_FILES = 1000;
const MAX_UNPACKED_MEGABYTES = 50;

export interface ZippedFile {
  name: string;
  bytes: Buffer;
}

/** A zip's files in the order of their names. Null for any other file, and for a workbook, which is a zip too. */
export function unzipFiles(bytes: Buffer): ZippedFile[] | null {
  if (bytes.subarray(0, 4).toString("hex") !== "504b0304") return null;
  let size = 0;
  let count = 0;
  try {
    const files = unzipSync(bytes, {
      filter(file) {
        size += Math.max(file.size, file.originalSize);
        if (++count > MAX_FILES) refuse("TOO_MANY_ZIPPED_FILES", undefined, { max: MAX_FILES });
        if (size > MAX_UNPACKED_MEGABYTES * 2 ** 20) {
          refuse("TOO_BIG", undefined, { megabytes: MAX_UNPACKED_MEGABYTES });
        }
        // macOS adds hidden files of its own.
        return !/(^|\/)(\.|__MACOSX)|\/$/.test(file.name);
      },
    });
    if ("[Content_Types].xml" in files || "mimetype" in files) return null;
    return Object.entries(files)
      .map(([name, content]) => ({ name, bytes: Buffer.from(content) }))
      .sort((a, b) => a.name.localeCompare(b.name));
  } catch (error) {
    if (isRefusal(error)) throw error;
    return refuse("BROKEN_ZIP");
  }
}
