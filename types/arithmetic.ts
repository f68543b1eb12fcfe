// Whole numbers as strings of digits, lowest digit first.

interface Tallies {
  '0': [];
  '1': [0];
  '2': [0, 0];
  '3': [0, 0, 0];
  '4': [0, 0, 0, 0];
  '5': [0, 0, 0, 0, 0];
  '6': [0, 0, 0, 0, 0, 0];
  '7': [0, 0, 0, 0, 0, 0, 0];
  '8': [0, 0, 0, 0, 0, 0, 0, 0];
  '9': [0, 0, 0, 0, 0, 0, 0, 0, 0];
}

type Tally<Digit> = Digit extends keyof Tallies ? Tallies[Digit] : [];
type Lowest<Digits> = Digits extends `${infer Digit}${string}` ? Digit : '0';
type Higher<Digits> = Digits extends `${string}${infer Rest}` ? Rest : '';

type Column<First, Second, Carry> = `${[...Tally<First>, ...Tally<Second>, ...Tally<Carry>]['length'] & number}`;

export type Add<First, Second, Carry = '', Sum extends string = ''> = [First, Second, Carry] extends ['', '', '']
  ? Sum
  : Column<Lowest<First>, Lowest<Second>, Carry> extends `${infer Left}${infer Right}`
    ? Right extends ''
      ? Add<Higher<First>, Higher<Second>, '', `${Sum}${Left}`>
      : Add<Higher<First>, Higher<Second>, Left, `${Sum}${Right}`>
    : never;

type AddRepeatedly<Digits, Count, Sum = ''> = Count extends [0, ...infer Fewer]
  ? AddRepeatedly<Digits, Fewer, Add<Sum, Digits>>
  : Sum;

export type TimesDigit<Digits, Digit> = AddRepeatedly<Digits, Tally<Digit>>;

/** The highest digit that differs decides. */
export type IsAtLeast<First, Second, Verdict = true> = [First, Second] extends ['', '']
  ? Verdict
  : IsAtLeast<
      Higher<First>,
      Higher<Second>,
      Lowest<First> extends Lowest<Second>
        ? Verdict
        : Tally<Lowest<First>> extends [...Tally<Lowest<Second>>, ...0[]]
          ? true
          : false
    >;
