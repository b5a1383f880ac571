import { install, pnpm } from "./setup.mjs";

install();
pnpm(["run", "check"], "inherit");
