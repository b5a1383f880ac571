import { expect, test } from "vitest";
import { safeMessage, serverAt } from "./address.js";

test("a URL gives its parts, and a label with no secret", () => {
  expect(serverAt({ url: "rediss://ann:s%2Fcret@[::1]:7000/3", password: "other" })).toEqual({
    label: "rediss://[::1]:7000/3",
    host: "::1",
    port: 7000,
    db: 3,
    isSecure: true,
    username: "ann",
    password: "s/cret",
  });
  expect(serverAt({ url: "redis://queue.example", password: "other" })).toMatchObject({
    label: "redis://queue.example:6379",
    password: "other",
  });
});

test.each([
  "",
  "secret@queue.example:6379",
  "redis:secret",
  "http://:secret@queue.example",
  "redis://:secret@",
  "redis://:secret/x@queue.example",
  "redis://secret:123#x@queue.example",
  "redis://secret:123/x@queue.example",
  "redis://:secret%@queue.example",
  "redis://queue.example?password=secret",
])("%j is refused without being quoted", (url) => {
  expect(() => serverAt({ url })).toThrow(/^(?!.*secret)the queue's URL is not of the form/);
});

test("a password that Redis quotes is left out, even a part of it", () => {
  const server = serverAt({ url: "redis://:secret@queue.example" });
  const quoting = new Error("ERR unknown command 'auth', with args beginning with: 'secr'");
  expect(safeMessage(quoting, server)).toBe("ERR unknown command 'auth'");
  expect(safeMessage(new AggregateError([new Error("no secret here.")]), server)).toBe("no *** here");
});
