import { Clock, Heart, Leaf, Package, Phone, Plus, ShieldCheck, Star, Tag, Truck, Users } from "lucide-react";
import type { ReactNode } from "react";
import { classes } from "@/components/ui/classes";
import { Band, BlockButton, TITLE } from "./parts";
import type { ViewProps } from "./types";

const ICONS = {
  package: Package,
  tag: Tag,
  truck: Truck,
  leaf: Leaf,
  clock: Clock,
  shield: ShieldCheck,
  heart: Heart,
  star: Star,
  phone: Phone,
  people: Users,
};

export function Text({ body, align }: ViewProps<"text">): ReactNode {
  return (
    <Band isNarrow>
      <div className={classes("article @lg:text-lg", align === "center" && "text-center")}>{body}</div>
    </Band>
  );
}

export function Features({ heading, items }: ViewProps<"features">): ReactNode {
  return (
    <Band heading={heading}>
      <ul
        className={classes(
          "grid gap-x-8 gap-y-6 border-y border-line py-7",
          items.length % 3 === 0 || items.length === 5 ? "@2xl:grid-cols-3" : "@xl:grid-cols-2",
        )}
      >
        {items.map(({ icon, title, text }, index) => {
          const Icon = ICONS[icon];
          return (
            <li key={index} className="flex gap-4">
              <span className="grid size-11 shrink-0 place-items-center rounded-full bg-brand-soft text-brand">
                <Icon aria-hidden className="size-5" />
              </span>
              <div className="min-w-0 self-center">
                <p className="font-semibold">{title}</p>
                <p className="text-sm whitespace-pre-line text-muted">{text}</p>
              </div>
            </li>
          );
        })}
      </ul>
    </Band>
  );
}

export function CallToAction({
  heading,
  text,
  buttonLabel,
  buttonLink,
  tone,
}: ViewProps<"callToAction">): ReactNode {
  const isStrong = tone === "strong";
  return (
    <Band>
      <div
        className={classes(
          "flex flex-wrap items-center justify-between gap-6 rounded-card p-6 @2xl:p-10",
          isStrong ? "bg-brand text-on-brand" : "bg-brand-soft",
        )}
      >
        <div className="min-w-0 flex-[1_1_20rem]">
          {heading && <h2 className={TITLE}>{heading}</h2>}
          <p className="mt-2 whitespace-pre-line">{text}</p>
        </div>
        <BlockButton
          label={buttonLabel}
          href={buttonLink}
          tone={isStrong ? "secondary" : undefined}
          className={classes(isStrong && "outline-on-brand")}
        />
      </div>
    </Band>
  );
}

export function Quote({ quote, author, role }: ViewProps<"quote">): ReactNode {
  return (
    <Band isNarrow>
      <figure className="py-4 text-center">
        <span aria-hidden className="block h-10 font-display text-7xl leading-none text-brand">
          “
        </span>
        <blockquote className="font-display text-2xl leading-snug text-balance whitespace-pre-line @xl:text-3xl">
          {quote}
        </blockquote>
        <figcaption className="mt-5 text-sm">
          <span className="block font-semibold">{author}</span>
          <span className="text-muted">{role}</span>
        </figcaption>
      </figure>
    </Band>
  );
}

export function Faq({ heading, items, around }: ViewProps<"faq">): ReactNode {
  return (
    <Band heading={heading} isNarrow>
      <div className="divide-y divide-line border-y border-line">
        {items.map(({ question, answer }, index) => {
          // Inside a summary, the space bar would fold the answer instead of typing a space.
          const [Item, Question] = around.isEditing
            ? (["div", "div"] as const)
            : (["details", "summary"] as const);
          return (
            <Item key={index}>
              <Question className="flex list-none items-center justify-between gap-4 py-4 font-medium">
                {question}
                <Plus
                  aria-hidden
                  className="size-4 shrink-0 text-brand transition-transform in-open:rotate-45"
                />
              </Question>
              <p className="pb-5 leading-relaxed whitespace-pre-line text-muted">{answer}</p>
            </Item>
          );
        })}
      </div>
    </Band>
  );
}

export function Columns({ columns, first, second, third }: ViewProps<"columns">): ReactNode {
  return (
    <Band>
      <div
        className={classes(
          "grid gap-x-12 gap-y-4",
          columns === "three" ? "@3xl:grid-cols-3" : "@2xl:grid-cols-2",
        )}
      >
        {(columns === "three" ? [first, second, third] : [first, second]).map((blocks, index) => (
          <div key={index} data-column className="min-w-0">
            {blocks}
          </div>
        ))}
      </div>
    </Band>
  );
}

export function Section({ section, around }: ViewProps<"section">): ReactNode {
  return around.renderSection(section ?? 0);
}
