import app from "@vplan/config/tsup-app";

export default { ...app, entry: ["src/main.ts", "src/child.ts"] };
