import type { Rule } from 'eslint';
import { createRule } from './host.js';

export const usableColor: Rule.RuleModule = createRule('usable-color', {
  type: 'problem',
  docs: { description: 'Disallow valid colors where their reader cannot take them', recommended: false },
  kinds: ['canvas', 'gradient', 'native', 'input', 'appendedDigits', 'styleProperty', 'svgAddress'],
  schema: [],
});
