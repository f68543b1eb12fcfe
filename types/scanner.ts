export type Space = ' ' | '\t' | '\n' | '\r' | '\f';
export type Punctuation = '(' | ')' | ',' | '/' | '*';

type SkipSpace<Text> = Text extends `${infer First}${infer Rest}` ? (First extends Space ? Rest : Text) : Text;

// The compiler stops a loop after 1,000 turns; five steps a turn cover the longest literal.
type SkipSpaces<Text> = Text extends `${Space}${string}`
  ? SkipSpaces<SkipSpace<SkipSpace<SkipSpace<SkipSpace<SkipSpace<Text>>>>>>
  : Text;

type CutAtEach<Word, After extends string, Marks> = Marks extends [infer Mark extends string, ...infer Others]
  ? Word extends `${infer Before}${Mark}${infer Rest}`
    ? CutAtEach<Before, `${Mark}${Rest}${After}`, Others>
    : CutAtEach<Word, After, Others>
  : Word extends `${infer Name}(${infer Rest}`
    ? [`${Name}(`, `${Rest}${After}`]
    : [Word, After];

/**
 * Twin of `advance` and `currentWord`: the next word and the text after it. Strict tokens never touch, so a token is
 * a punctuation mark, or all up to the next space or mark, with a bracket that it opens. At the end it is `''`.
 */
export type Advance<Text> =
  SkipSpaces<Text> extends infer Trimmed
    ? Trimmed extends `${infer Mark extends Punctuation}${infer After}`
      ? [Mark, After]
      : CutAtEach<Trimmed, '', [' ', ',', ')', '/', '*', '\n', '\t', '\r', '\f']>
    : never;
