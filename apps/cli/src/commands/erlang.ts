import { amount, percent } from "@vplan/claims";
import { InputError, limits } from "@vplan/model";
import type { Command } from "commander";
import { type ClassAnswer, completeWithClasses, type ErlangQuestion } from "../erlang-classes.js";
import { between, byClass, classShares, examples, probability, wholeFrom } from "../flags.js";
import { print } from "../terminal.js";
import { section, table } from "../text.js";

type Flags = ErlangQuestion & { json?: boolean };

interface Answer {
  load: number;
  channels: number;
  blocking: number;
  carriedLoad: number;
  classes?: ClassAnswer[];
}

/** Takes two of the three values. */
async function complete({ load, channels, blocking, callShares }: ErlangQuestion): Promise<Answer> {
  if (typeof load === "object" || typeof blocking === "object" || callShares) {
    const remedy = "Give them, as in --classes voice=1,video=12";
    throw new InputError("invalid-option", "the classes have no sizes", remedy);
  }
  const { erlangB, erlangBChannelsFor, erlangBLoadFor } = await import("@vplan/erlang");
  const answer = (load: number, channels: number, blocking: number) => ({
    load,
    channels,
    blocking,
    carriedLoad: load * (1 - blocking),
  });
  if (blocking === undefined) return answer(load ?? 0, channels ?? 0, erlangB(load ?? 0, channels ?? 0));
  if (load === undefined) return answer(erlangBLoadFor(channels ?? 0, blocking), channels ?? 0, blocking);
  const needed = erlangBChannelsFor(load, blocking);
  return answer(load, needed, load > 0 ? erlangB(load, needed) : 0);
}

function summarise({ load, channels, blocking, carriedLoad, classes = [] }: Answer): string[] {
  const rows = [
    ["Offered", `${amount(load, 6)} erlangs`],
    ["Channels", amount(channels, 10)],
    ["Blocking", percent(blocking, 6) + (classes.length > 1 ? ", weighted by size" : "")],
    ["Carried", `${amount(carriedLoad, 6)} erlangs`],
  ];
  const hasTargets = classes.some(({ maxBlocking }) => maxBlocking !== undefined);
  return [
    ...table(rows, 2),
    ...section(
      ["Class", "size", "erlangs", "blocking", hasTargets ? "target" : ""],
      classes.map((own) => [
        own.id,
        amount(own.size),
        amount(own.load, 6),
        percent(own.blocking, 6),
        own.maxBlocking === undefined ? "" : percent(own.maxBlocking, 6),
      ]),
    ),
  ];
}

async function run(flags: Flags): Promise<void> {
  if ([flags.load, flags.channels, flags.blocking].filter((value) => value !== undefined).length !== 2) {
    throw new InputError(
      "invalid-option",
      "the third of three values follows from the other two",
      "Give exactly two of --load, --channels and --blocking",
    );
  }
  const answer = await (flags.classes ? completeWithClasses(flags.classes, flags) : complete(flags));
  print(flags.json ? [JSON.stringify(answer)] : summarise(answer));
}

/** Makes a parser for one figure, or a list with one for each class. */
function oneOrByClass(parse: (text: string) => number, example: string) {
  return (text: string, earlier?: number | Record<string, number>) =>
    text.includes("=")
      ? byClass(parse, example)(text, typeof earlier === "object" ? earlier : {})
      : parse(text);
}

export function registerErlang(program: Command): void {
  program
    .command("erlang")
    .description(
      "give two of load, channels and blocking, and get the third, for one class of calls or several",
    )
    .optionsGroup("Give two of:")
    .option(
      "--load <erlangs>",
      "the offered load, or each class's, as in voice=40,video=2",
      oneOrByClass(between(0, limits.load), "voice=40,video=2"),
    )
    .option(
      "--channels <count>",
      "the channels; without classes they may be fractional",
      between(0, limits.channels),
    )
    .option(
      "--blocking <share>",
      "the most blocking, as in 0.01 or 1%, or each class's, as in voice=0.1%,video=2%",
      oneOrByClass(probability, "voice=0.1%,video=2%"),
    )
    .optionsGroup("Classes:")
    .option(
      "--classes <class=size,...>",
      "the channels that a call of each class holds, as in voice=1,video=12",
      byClass(wholeFrom(1, limits.callSize), "voice=1,video=12"),
    )
    .option("--call-shares <class=share,...>", "split the load, given or sought, into classes", classShares)
    .optionsGroup("Output:")
    .option("--json", "print the figures as JSON")
    .addHelpText(
      "after",
      examples(
        "vplan erlang --load 10 --blocking 1%",
        "vplan erlang --channels 30 --blocking 0.01",
        "vplan erlang --classes voice=1,video=12 --load voice=40,video=2 --channels 120",
      ),
    )
    .action(run);
}
