// What commands need of the parser. They import this when they run, so that the other commands start without Langium.

export { checkSource } from '../checker/check';
export { allDiagnostics } from '../checker/deep-checks';
export { locateAll } from '../checker/locate';
export { formatSource } from '../syntax/format';
export { parseSource } from '../syntax/services';
export { applyEdits } from '../syntax/spans';
export { renderDiagnostics } from './excerpts';
