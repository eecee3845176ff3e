import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { Panel } from "@/components/ui/panel";

export interface SignInCardProps {
  title: string;
  text?: string;
  links?: { href: string; label: string }[];
  children?: ReactNode;
}

export function SignInCard({ title, text, links = [], children }: SignInCardProps): ReactNode {
  return (
    <div className="page-width max-w-lg pt-10 lg:pt-16">
      <h1 className="text-center font-display text-3xl tracking-tight">{title}</h1>
      {text && <p className="mt-2 text-center text-muted">{text}</p>}
      {children && <Panel className="mt-6 space-y-4">{children}</Panel>}
      <p className="mt-3 flex flex-wrap justify-center gap-x-8 text-sm">
        {links.map(({ href, label }) => (
          <Link key={href} href={href} className="link py-3">
            {label}
          </Link>
        ))}
      </p>
    </div>
  );
}
