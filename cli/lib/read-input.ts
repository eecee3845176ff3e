import { createReadStream } from "node:fs";
import { readAtMost } from "@/platform/net/download";
import { isRefusal } from "@/platform/errors/refusal";
import { errorCode, errorMessage, SetupError } from "@/platform/errors/setup-error";

const READ_FAILURES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "this user may not read it",
};

export async function readInput(file: string, maxBytes: number): Promise<Buffer> {
  try {
    return await readAtMost(createReadStream(file), maxBytes);
  } catch (error) {
    if (isRefusal(error)) throw error;
    throw new SetupError(
      `Cannot read ${file}: ${READ_FAILURES[errorCode(error) ?? ""] ?? errorMessage(error)}.`,
    );
  }
}
