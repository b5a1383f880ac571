import base from "@vplan/config/tsup";

export default { ...base, entry: ["src/main.ts", "src/child.ts"], platform: "node", dts: false };
