import base from "@vplan/config/tsup";
import { esbuildPlugin } from "./build/assets.js";

export default { ...base, esbuildPlugins: [esbuildPlugin] };
