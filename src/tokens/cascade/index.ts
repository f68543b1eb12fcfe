// The custom properties of a page's root element, as far as the stylesheets alone can tell.
// `collect` reads the sheets once, `themesOf` lists their themes, and `variablesOf` gives the winners of one.
export { stateForScheme } from './choose.js';
export { type Cascade, collect, type Registration, type Variable } from './collect.js';
export { type Theme, themesOf, variablesOf } from './themes.js';
export { hasRulesFor, layOver, normalize, type RootState, type Winners } from './winners.js';
