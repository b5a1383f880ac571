import { expect, test } from "vitest";
import { scratchFolder } from "../test/files.js";

const { vplan } = scratchFolder();
const commands = vplan("--help")
  .stdout.split("Commands:")[1]
  .match(/(?<=^ {2})(?!help)\w+/gm);

test.each(commands)("the help of %s has every flag under a purpose, and few under each", (command) => {
  const groups = vplan(command, "--help")
    .stdout.split("\n\n")
    .map((group) => [group.split("\n")[0], group.match(/(?<=^ {2}(?:-\w, )?)--[\w-]+/gm) ?? []]);
  expect(Object.fromEntries(groups)["Options:"]).toEqual(["--help"]);
  expect(groups.filter(([, flags]) => flags.length > 9)).toEqual([]);
});
