import { InputError } from "@vplan/model";
import type { Context, Draft } from "../draft.js";
import type { InputFormat } from "../options.js";
import { findIn, parseXml } from "../xml.js";
import { readGraphml } from "./graphml.js";
import { readNet2plan } from "./net2plan.js";
import { readSndlibXml } from "./sndlib-xml.js";

/** Reads XML in the format that is given, or that its elements show. */
export function readXml(text: string, format: InputFormat | undefined, context: Context): Draft {
  const root = parseXml(text);
  const has = (...names: string[]) => !format && names.some((name) => findIn(root, name));
  if (format === "graphml" || (!format && root.name === "graphml")) return readGraphml(root, context);
  if (format === "sndlib-xml" || has("networkStructure", "demandValue")) return readSndlibXml(root, context);
  if (format === "net2plan" || (root.name === "network" && has("layer", "physicalTopology", "demandSet"))) {
    return readNet2plan(root, context);
  }
  const reason = `XML that starts with <${root.name.slice(0, 40)}> is not GraphML, SNDlib or Net2Plan`;
  throw new InputError("unsupported", reason, "Export the network as one of those or as CSV", {
    line: root.line,
  });
}
