import base from "@vplan/config/vitest";
import { vitePlugin } from "./build/assets.js";

export default { ...base, plugins: [vitePlugin] };
