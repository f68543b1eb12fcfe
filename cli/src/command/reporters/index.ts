import type { Outcome } from '../outcome.js';
import { githubReport } from './github.js';
import { jsonReport } from './json.js';
import type { Screen } from './screen.js';
import { textReport } from './text.js';

/** Each gives what goes to stdout. Only `text` ends in the summary; beside the others, that goes to stderr. */
export const REPORTERS: Record<'text' | 'json' | 'github', (outcome: Outcome, screen: Screen, cwd: string) => string> =
  {
    text: textReport,
    json: jsonReport,
    github: githubReport,
  };
