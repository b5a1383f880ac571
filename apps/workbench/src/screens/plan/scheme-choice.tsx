import type { Scheme } from "@vplan/model";
import { Field } from "../../options/field.js";
import type { Form, Typed } from "../../options/typed.js";

interface Offer {
  title: string;
  about: string;
  /** The options that go with it, as they are first set. */
  asks?: Typed;
}

const OFFERS: Record<Scheme, Offer> = {
  direct: { title: "Direct", about: "Each pair has a trunk of its own." },
  shared: { title: "Shared", about: "All pairs share every link, hop by hop." },
  hybrid: {
    title: "Hybrid",
    about: "Pairs share only where it pays.",
    asks: { maxSetupHops: "1.5" },
  },
  overflow: {
    title: "Overflow",
    about: "Blocked calls try other routes.",
    asks: { maxRoutes: undefined },
  },
};

const offerOf = ({ rows, typed }: Form) => `${typed.scheme ?? rows.scheme.default}` as Scheme;

/** The options that `SchemeChoice` shows. */
export const schemeOptions = (form: Form) => ["scheme", ...Object.keys(OFFERS[offerOf(form)]?.asks ?? {})];

export function SchemeChoice({ form }: { form: Form }) {
  function choose(scheme: Scheme): void {
    const cleared = Object.fromEntries(schemeOptions(form).map((name) => [name, undefined]));
    const { scheme: _, ...others } = cleared;
    form.change({
      scheme: scheme === form.rows.scheme.default ? undefined : scheme,
      ...others,
      ...OFFERS[scheme].asks,
    });
  }
  return (
    <>
      <fieldset className="field one-of schemes">
        <legend>How do calls get their channels?</legend>
        {Object.entries(OFFERS).map(([scheme, { title, about }]) => (
          <label key={scheme}>
            <input
              type="radio"
              name="scheme"
              checked={scheme === offerOf(form)}
              onChange={() => choose(scheme as Scheme)}
            />
            {title}
            <span className="hint">{about}</span>
          </label>
        ))}
      </fieldset>
      {schemeOptions(form)
        .slice(1)
        .map((name) => (
          <Field
            key={name}
            form={form}
            name={name}
            help={
              name === "maxSetupHops" ? "The trunks that a call must ask for room, on average" : undefined
            }
          />
        ))}
    </>
  );
}
