export { a as judgeOverflowAsync, b as judgeOverload } from './overflow-solver.internal-CgIsCaND.js';
import './loss-models.js';
import './model.js';
