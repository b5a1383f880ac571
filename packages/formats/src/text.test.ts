import { expect, test } from "vitest";
import { decodeText } from "./text.js";

const text = "Zürich,Šiauliai,1\nA,B,2\n";
const utf16 = (content: string) => Buffer.from(content, "utf16le");

test.each([
  ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
  ["Windows line ends", Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["old Mac line ends", Buffer.from(text.replaceAll("\n", "\r"))],
  ["UTF-16", utf16(`\ufeff${text}`)],
  ["UTF-16 without a mark", utf16(text)],
  ["big-endian UTF-16", utf16(`\ufeff${text}`).swap16()],
  ["Windows-1252", Buffer.from(text.replace("Š", "\x8a"), "latin1")],
])("decodes %s", (_, bytes) => {
  expect(decodeText(bytes)).toBe(text);
});

test("another code page must be named, and naming it does no harm to UTF-8", () => {
  const moscow = Uint8Array.of(0xcc, 0xee, 0xf1, 0xea, 0xe2, 0xe0);
  expect(() => decodeText(moscow)).toThrow("--encoding");
  expect(decodeText(moscow, { encoding: "windows-1251" })).toBe("Москва");
  expect(decodeText(Buffer.from(text), { encoding: "windows-1251" })).toBe(text);
});

test("XML may declare its code page", () => {
  expect(decodeText(Buffer.from('<?xml version="1.0" encoding="ISO-8859-2"?>\xa3', "latin1"))).toMatch(/Ł$/);
});

test("refuses a mix of encodings, binary data and nothing", () => {
  expect(() => decodeText(Buffer.concat([Buffer.from(text), Uint8Array.of(0xe8)]))).toThrow(
    "UTF-8 throughout",
  );
  expect(() => decodeText(Buffer.from(`${text}\0`))).toThrow("not text");
  expect(() => decodeText(Buffer.from(" \n"))).toThrow("empty");
});
