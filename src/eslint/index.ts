import type { Linter, Rule } from 'eslint';
import { readable } from './readable.js';
import { suspiciousCall } from './suspicious-call.js';
import { usableColor } from './usable-color.js';
import { validColor } from './valid-color.js';

interface Plugin {
  readonly meta: { readonly name: string; readonly namespace: string; readonly version: string };
  readonly rules: {
    readonly 'valid-color': Rule.RuleModule;
    readonly readable: Rule.RuleModule;
    readonly 'usable-color': Rule.RuleModule;
    readonly 'suspicious-call': Rule.RuleModule;
  };
  readonly configs: {
    /** `truehue/valid-color` as an error, and `truehue/readable` as a warning. */
    readonly recommended: Linter.Config;
    /** Every rule. */
    readonly strict: Linter.Config;
  };
}

const recommended: Linter.Config = {
  name: 'truehue/recommended',
  rules: { 'truehue/valid-color': 'error', 'truehue/readable': 'warn' },
};

const strict: Linter.Config = {
  name: 'truehue/strict',
  rules: { ...recommended.rules, 'truehue/usable-color': 'error', 'truehue/suspicious-call': 'warn' },
};

/**
 * An ESLint plugin that finds mistyped and unreadable colors, also where types cannot see them.
 *
 * ```js
 * export default [truehue.configs.recommended];
 * ```
 */
const truehue: Plugin = {
  meta: { name: 'truehue', namespace: 'truehue', version: '0.4.0' },
  rules: { 'valid-color': validColor, readable, 'usable-color': usableColor, 'suspicious-call': suspiciousCall },
  configs: { recommended, strict },
};

recommended.plugins = { truehue };
strict.plugins = { truehue };

export default truehue;
