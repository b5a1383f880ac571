import type { Outcome } from "../../work/messages.js";

interface GlanceProps {
  title: string;
  outcome?: Outcome;
  /** The outcome is of an earlier question, and the next is on its way. */
  isAwaited?: boolean;
  /** Why there is no outcome. */
  otherwise: string;
}

/** A plan's blocking, or what it places of fixed demands, and its worst pair, as its page gives them. */
export function Glance({ title, outcome, isAwaited, otherwise }: GlanceProps) {
  const [first, ...others] = outcome?.page?.tiles ?? [];
  const worst = others.find(({ choice }) => choice?.kind === "pair");
  return (
    <section className={isAwaited ? "box answer is-stale" : "box"} aria-label={title} aria-busy={isAwaited}>
      <h2>{title}</h2>
      <p>
        <span className="what-if-figure">{first?.value ?? "–"}</span>{" "}
        {first && <span className="muted">{first.label.toLowerCase()}</span>}
      </p>
      <p className="hint">{first?.note ?? otherwise}</p>
      {worst && <p className="hint">{`${worst.label}: ${worst.note}, ${worst.value}`}</p>}
    </section>
  );
}
