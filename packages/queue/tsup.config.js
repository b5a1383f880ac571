import base from "@vplan/config/tsup";

export default { ...base, platform: "node" };
