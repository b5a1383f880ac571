export { erlangB, erlangBInterpolated } from "./erlang-b.js";
export { erlangBChannelsFor, erlangBLoadFor } from "./inverses.js";
export { LossTables } from "./loss-tables.js";
export { blockingSlope, channelGain, lossSlope } from "./slopes.js";
