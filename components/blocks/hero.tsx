import type { ReactNode } from "react";
import { classes } from "@/components/ui/classes";
import { Image } from "@/components/ui/image";
import { Band, BlockButton } from "./parts";
import type { ViewProps } from "./types";

export function Hero({
  id,
  heading,
  text,
  buttonLabel,
  buttonLink,
  secondLabel,
  secondLink,
  image,
  layout,
  around,
}: ViewProps<"hero">): ReactNode {
  const picture = around.data.pictures[image ?? 0];
  const isLead = around.leadId === id;
  const Heading = isLead ? "h1" : "h2";
  const shape = picture ? layout : "centered";
  const words = (
    <div
      className={classes(
        "relative",
        shape !== "split" && "mx-auto max-w-3xl text-center",
        shape === "centered" && "pt-4 @2xl:pt-8",
      )}
    >
      {heading && (
        <Heading className="font-display text-4xl leading-[1.08] tracking-tight text-balance @2xl:text-5xl @6xl:text-6xl">
          {heading}
        </Heading>
      )}
      {text && (
        <p
          className={classes(
            "mt-5 text-lg leading-relaxed whitespace-pre-line",
            shape !== "cover" && "text-muted",
          )}
        >
          {text}
        </p>
      )}
      <div className={classes("flex flex-wrap gap-3 not-empty:mt-8", shape !== "split" && "justify-center")}>
        <BlockButton
          label={buttonLabel}
          href={buttonLink}
          tone={shape === "cover" ? "secondary" : undefined}
        />
        <BlockButton label={secondLabel} href={secondLink} tone="secondary" />
      </div>
    </div>
  );
  const shown = (className: string, sizes: string): ReactNode =>
    picture && (
      <Image
        picture={picture}
        alt={shape === "cover" ? "" : picture.alt}
        loading={isLead ? "first" : "lazy"}
        sizes={sizes}
        className={`object-cover ${className}`}
      />
    );
  return (
    <Band>
      {shape === "split" && (
        <div className="grid items-center gap-8 @4xl:grid-cols-[5fr_6fr] @4xl:gap-14">
          {words}
          {shown("aspect-4/3 w-full rounded-card @max-4xl:order-first", "(min-width: 1024px) 640px, 100vw")}
        </div>
      )}
      {shape === "cover" && (
        <div className="relative grid min-h-96 place-items-center overflow-hidden rounded-card bg-black px-6 py-16 text-white @4xl:min-h-120">
          {shown("absolute inset-0 size-full opacity-45", "100vw")}
          {words}
        </div>
      )}
      {shape === "centered" && (
        <>
          {words}
          {shown("mt-10 aspect-2/1 w-full rounded-card", "100vw")}
        </>
      )}
    </Band>
  );
}
