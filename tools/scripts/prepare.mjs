// npm runs this when it installs the repository from a git URL. So does pnpm on every install, where it is not wanted.
import { install, pnpm } from "./setup.mjs";

if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  install();
  pnpm(["--filter", "@vplan/cli^...", "exec", "pnpm", "run", "--if-present", "build", "--no-dts"]);
  pnpm(["--filter", "@vplan/cli", "exec", "tsup", "--config", "tsup.standalone.config.js"]);
}
