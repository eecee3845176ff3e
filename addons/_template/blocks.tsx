import type { ReactNode } from "react";
import { Band, type BlockViews } from "@/kit/shop";

// The page editor runs this file in the browser too, so it must not import "@/kit".
function Banner({ heading }: { heading: ReactNode }): ReactNode {
  return (
    <Band>
      <h2 className="rounded-card bg-brand-soft p-8 text-center font-display text-2xl">{heading}</h2>
    </Band>
  );
}

export default { banner: Banner } satisfies BlockViews;
