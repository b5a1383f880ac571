export { S as Steps, b as measuring, r as runThrough, c as runUnless, d as runWithPauses } from './simulator.internal-C8yA4LaR.js';
import './model.js';
