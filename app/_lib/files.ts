import type { NewFile } from "@/modules/conversations/post";

/** The files that were chosen in a form's field. A field with none sends one that is empty and has no name. */
export function formFiles(form: FormData, name: string): Promise<NewFile[]> {
  const files = form
    .getAll(name)
    .flatMap((file) =>
      typeof file === "object" && (file.size > 0 || !["", "blob", "undefined"].includes(file.name))
        ? [file]
        : [],
    );
  return Promise.all(
    files.map(async (file) => ({
      filename: file.name,
      type: file.type,
      content: new Uint8Array(await file.arrayBuffer()),
    })),
  );
}
