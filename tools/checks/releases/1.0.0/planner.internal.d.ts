export { h as diffByName, i as evaluateLazily, p as poolOn, k as solveLazily } from './planner.jobs-ClilU4qW.js';
import { Plan, Link, Pair } from './model.js';
import { Routine } from './model.internal.js';

/** What an outage has done to a plan with backups. */
interface Switchover {
    /** The virtual paths that now run on their backups, and those that stand but whose backups are cut. */
    moved: number;
    bared: number;
    /** Among the links that took backups. */
    fullest?: Pick<Link, "id" | "capacity"> & {
        used: number;
    };
    /** The trunks that have lost channels, the worst hit first. A failed node's own are not among them. */
    lost: (Pair & {
        channels: number;
    })[];
    /** The ids of the single failures that would now cost channels that they did not before. */
    unguarded: string[];
}
/** Compares a plan with what `without` has left of it. Nothing, if it had neither protection nor backups. */
declare function switchoverOf(before: Plan, after: Plan): Switchover | undefined;

/** All that the planner may hand to an executor, whose threads find each by its name. */
declare const routines: readonly Routine[];

/** The plan in which each unnamed path has the name of the running tunnel that it is, and stays pinned if that was. */
declare function withRunningNames<Named extends Plan>(plan: Named, running: Plan): Named;

export { routines, switchoverOf, withRunningNames };
