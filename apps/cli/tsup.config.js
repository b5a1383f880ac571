import base from "@vplan/config/tsup";

export default { ...base, entry: ["src/main.ts", "src/worker.ts"], platform: "node", dts: false };
