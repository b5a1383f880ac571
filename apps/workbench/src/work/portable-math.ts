// Each browser rounds these functions in its own way, and one last bit can send a search to another plan. So the worker
// takes the ones that round as Node 20 does. This must run before the solvers load, as they make tables at once.
import exp from "@stdlib/math-base-special-exp";
import expm1 from "@stdlib/math-base-special-expm1";
import log from "@stdlib/math-base-special-ln";
import log1p from "@stdlib/math-base-special-log1p";

Object.assign(Math, { exp, expm1, log, log1p });
