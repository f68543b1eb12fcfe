// Inside a generic function the compiler can't decide a test on a type parameter, and goes by all that the test could give.

/** Takes a `Type` while `Input` is a type parameter, and is `never` once that is known. Reading it gives nothing. */
export type WhileGeneric<Input, Type> = { get open(): never; set open(given: Type) }[[Input] extends [never]
  ? 'open'
  : never];

type ByPhase<Phase, Known, Open> = Phase extends unknown ? (string extends Phase ? Open : Known) : never;

/** `Known` once `Input` is. Until then it reads as `Open`, which keeps the compiler from running a check on a constraint. */
export type OnceKnown<Input, Known, Open> = ByPhase<[Input] extends [unknown] ? 'known' : string, Known, Open>;

// Each copy of the package has its own key. With a shared one, the compiler compares two copies' readers without end.
declare const hidden: unique symbol;

/** `Type`, hidden from inference, which would take a union apart and keep one member. */
export type Uninferred<Input, Type> = { [hidden]: Type }[[Input] extends [unknown] ? typeof hidden : never];

/**
 * `Checked`, which the compiler sees only once it has inferred the `Tree`. Before that, it would work through the whole
 * check for each key. A parameter type puts this in a test whose last branch, never taken, is the `Tree` to infer from.
 */
export type OnceInferred<Tree, Checked> = Uninferred<Tree, OnceKnown<Tree, Checked, Tree>>;

/** `Tree`, for that last branch. TypeScript 5.0 keeps a tree's literals only where a type such as `Literals` is expected too. */
export type InferredFrom<Tree, Literals> = [Tree] extends [never] ? Literals : Tree;
