import base from "@vplan/config/tsup";

export default { ...base, entry: ["src/main.ts"], platform: "node", dts: false };
