import type { Rule } from 'eslint';
import { createRule } from './host.js';

export const suspiciousCall: Rule.RuleModule = createRule('suspicious-call', {
  type: 'problem',
  docs: { description: 'Disallow calls of truehue that lose what was meant', recommended: false },
  kinds: ['lostAlpha', 'percentage', 'fractions', 'unusedResult', 'identity', 'untestedResult'],
  schema: [],
});
