import { ChevronLeft, ImagePlus, X } from "lucide-react";
import { useTranslations } from "next-intl";
import { useEffect, useRef, useState, type DragEvent, type ReactNode } from "react";
import { classes } from "@/components/ui/classes";
import { Image } from "@/components/ui/image";
import { Notice } from "@/components/ui/notice";
import type { Picture } from "@/modules/base/media/picture";
import { MediaChooser } from "../content/media-chooser";
import { uploadFile } from "../content/upload-button";
import { GroupError, useBound } from "./fields";

const CORNER_BUTTON =
  "absolute top-1 grid size-8 place-items-center rounded-full bg-surface/95 shadow-sm hover:bg-surface";

export interface ImagesFieldProps {
  path: string;
  /** The form holds the pictures themselves: a list, or with `single` one or null. */
  single?: boolean;
  /** The field path that the server's errors name for these pictures. */
  errorPath: string;
}

/** Files are dropped or chosen, and pictures are dragged into order. The first is the main one. */
export function ImagesField({ path, single, errorPath }: ImagesFieldProps): ReactNode {
  const t = useTranslations("admin.images");
  const bound = useBound<Picture[] | Picture | null>(path);
  const pictures = [bound.value ?? []].flat();
  const latest = useRef(pictures);
  useEffect(() => void (latest.current = pictures));
  const [uploading, setUploading] = useState(0);
  const [refusals, setRefusals] = useState<string[]>([]);
  const [dragged, setDragged] = useState<number | null>(null);
  const [isOver, setOver] = useState(false);
  const [isChoosing, setChoosing] = useState(false);
  function set(next: Picture[]): void {
    latest.current = next;
    bound.set(single ? (next.at(-1) ?? null) : next);
  }

  async function add(files: File[]): Promise<void> {
    setRefusals([]);
    setUploading((count) => count + files.length);
    for (const file of files) {
      const result = await uploadFile(file);
      if ("refusal" in result)
        setRefusals((earlier) => [...earlier, `${file.name}: ${result.refusal ?? t("failed")}`]);
      else if (result.picture) set([...latest.current, result.picture]);
      setUploading((count) => count - 1);
    }
  }

  const move = (from: number, to: number): void =>
    set(pictures.toSpliced(from, 1).toSpliced(to, 0, ...pictures.slice(from, from + 1)));

  function drop(event: DragEvent): void {
    event.preventDefault();
    setOver(false);
    if (dragged === null) void add([...event.dataTransfer.files]);
  }

  function hover(event: DragEvent): void {
    event.preventDefault();
    setOver(dragged === null);
  }

  return (
    <div className="space-y-3">
      <ul
        data-testid="pictures"
        onDragOver={hover}
        onDragLeave={() => setOver(false)}
        onDrop={drop}
        className="grid grid-cols-[repeat(auto-fill,minmax(7rem,1fr))] gap-3"
      >
        {pictures.map((picture, index) => (
          <li
            key={picture.id}
            draggable={!single}
            onDragStart={() => setDragged(index)}
            onDragEnd={() => setDragged(null)}
            onDrop={() => dragged !== null && move(dragged, index)}
            className={classes("relative", !single && "cursor-grab", dragged === index && "opacity-40")}
          >
            <Image
              picture={picture}
              alt={picture.alt || t("picture", { number: index + 1 })}
              sizes="160px"
              className="pointer-events-none aspect-square w-full rounded-control border border-line object-contain"
            />
            {index > 0 && (
              <button
                type="button"
                aria-label={t("earlier", { number: index + 1 })}
                onClick={() => move(index, index - 1)}
                className={`${CORNER_BUTTON} start-1`}
              >
                <ChevronLeft aria-hidden className="size-4 rtl:rotate-180" />
              </button>
            )}
            <button
              type="button"
              aria-label={t("remove", { number: index + 1 })}
              onClick={() => set(pictures.toSpliced(index, 1))}
              className={`${CORNER_BUTTON} end-1`}
            >
              <X aria-hidden className="size-4" />
            </button>
          </li>
        ))}
        <li className={classes(pictures.length === 0 && "col-span-full")}>
          <label
            className={classes(
              "relative flex size-full min-h-28 cursor-pointer flex-col items-center justify-center gap-1.5 rounded-control border border-dashed p-2 text-center text-sm text-muted outline-offset-2 outline-brand hover:bg-canvas has-focus-visible:outline-2",
              isOver ? "border-brand bg-brand-soft" : "border-edge",
            )}
          >
            <ImagePlus aria-hidden className="size-5" />
            <span aria-live="polite">
              {uploading > 0 ? t("uploading", { count: uploading }) : t(single ? "addOne" : "add")}
            </span>
            <input
              type="file"
              accept="image/*"
              multiple={!single}
              className="sr-only"
              onChange={({ target }) => {
                void add([...(target.files ?? [])]);
                target.value = "";
              }}
            />
          </label>
        </li>
      </ul>
      <button type="button" onClick={() => setChoosing(true)} className="link py-1 text-sm">
        {t("fromLibrary")}
      </button>
      {isChoosing && (
        <MediaChooser
          onClose={() => setChoosing(false)}
          onChoose={(picture) => set([...pictures.filter(({ id }) => id !== picture.id), picture])}
        />
      )}
      {refusals.map((refusal) => (
        <Notice key={refusal} tone="danger">
          {refusal}
        </Notice>
      ))}
      <GroupError path={errorPath} />
    </div>
  );
}
