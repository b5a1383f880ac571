import { RunOptions, Plan, Pair } from './model.js';

declare const configFormats: readonly ["junos", "junos-xml", "iosxr", "openconfig"];
type ConfigFormat = (typeof configFormats)[number];

interface ConfigOptions extends Pick<RunOptions, "onWarning"> {
    format: ConfigFormat;
    /** Lets the routers send traffic into the tunnels that are set up. Without it, they only hold their bandwidth. */
    steer?: boolean;
}

/** The tunnels that start at one router. */
interface RouterFile {
    /** The node's id. */
    router: string;
    /** A file name with no folder in it, which no other router's has. */
    name: string;
    text: string;
}
/** A plan's tunnels as configuration, in a file for each head end. */
declare function routerConfigs(plan: Plan, options: ConfigOptions): RouterFile[];

/** What one router is given in one step. Each text is one commit. */
interface RouterCommands {
    /** The node's id. */
    router: string;
    routerId: string;
    commands: string;
    /** What takes the step back. */
    rollback: string;
}
/** A change to one tunnel. */
interface ConfigStep extends Pair {
    /** Counted from 1. */
    step: number;
    /** "disable" shuts a tunnel down until there is room for its new path, and its "move" brings it up again. */
    action: "add" | "remove" | "move" | "resize" | "protect" | "unprotect" | "disable";
    /** Its name on the routers. */
    name: string;
    /** The channels that it holds before and after. */
    from: number;
    to: number;
    /** The step leaves the pair with fewer channels than both plans give it. */
    isShort: boolean;
    /** The head end, or both ends in a two-way plan. */
    routers: RouterCommands[];
}
interface ConfigSteps {
    format: ConfigFormat;
    /** In the order in which to commit them. */
    steps: ConfigStep[];
}
/** The commands that lead from one plan's configuration to another's, in an order that overfills no link. */
declare function configSteps(old: Plan, next: Plan, options: ConfigOptions): ConfigSteps;

/** The steps as text, each router's commands under a comment. With `rollback` it is the way back, from the last step to the first. */
declare function writeConfigSteps({ format, steps }: ConfigSteps, options?: {
    rollback?: boolean;
}): string;

export { type ConfigFormat, type ConfigOptions, type ConfigStep, type ConfigSteps, type RouterCommands, type RouterFile, configFormats, configSteps, routerConfigs, writeConfigSteps };
