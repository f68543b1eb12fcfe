import { readFileSync } from 'node:fs';

export interface Row {
  group: string;
  input: string;
  valid: boolean;
  literal: boolean | null;
  xyz?: [number, number, number];
  alpha?: number;
}

export const rows: Row[] = readFileSync('test/data/chromium-colors.jsonl', 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
