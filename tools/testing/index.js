export * from "./networks.js";
export * from "./oracles.js";
