// Makes Temml accept the TeX that Obsidian's MathJax accepts, and counts the tokens that macros expand to.

interface Token {
  text: string;
  noexpand?: true;
}

/** A macro's body, with its tokens in reverse order. */
interface Expansion {
  tokens: Token[];
  numArgs: number;
}

type Macro = string | Expansion | ((expander: MacroExpander) => string | Expansion);

/** The part of Temml's expander that is used here. Temml passes it to each macro that is a function. */
interface MacroExpander {
  macros: { set(name: string, macro: Macro | undefined, isGlobal?: boolean): void };
  future(): Token;
  popToken(): Token;
  pushTokens(tokens: Token[]): void;
  consumeSpaces(): void;
  consumeArg(delimiters?: string[]): { tokens: Token[] };
  consumeArgs(count: number, delimiters?: string[][]): Token[][];
  isDefined(name: string): boolean;
  _getExpansion(name: string): Expansion | undefined;
}

const textOf = (tokens: Token[]): string => tokens.reduceRight((text, token) => text + token.text, "").trim();

function skips(expander: MacroExpander, text: string): boolean {
  expander.consumeSpaces();
  return expander.future().text === text && Boolean(expander.popToken());
}

const optionalArgument = (expander: MacroExpander): Token[] | undefined =>
  skips(expander, "[") ? expander.consumeArg(["]"]).tokens : undefined;

const braced = (tokens: Token[]): Token[] => [{ text: "}" }, ...tokens, { text: "{" }];

/**
 * Implements `\newcommand{\name}[count][default]{body}`. Unlike LaTeX, MathJax allows redefining an existing command.
 */
const newCommand =
  (replaces: boolean): Macro =>
  (expander) => {
    skips(expander, "*");
    const name = textOf(expander.consumeArg().tokens);
    const count = textOf(optionalArgument(expander) ?? []);
    if (!/^\d?$/.test(count)) throw new Error(`${name} cannot have ${count} arguments`);
    const byDefault = optionalArgument(expander);
    const body = { tokens: expander.consumeArg().tokens, numArgs: Number(count) };
    const withDefault: Macro = (caller) => {
      caller.pushTokens(braced(optionalArgument(caller) ?? byDefault ?? []));
      return body;
    };
    if (replaces || !expander.isDefined(name)) expander.macros.set(name, byDefault ? withDefault : body);
    return "";
  };

const declareOperator: Macro = (expander) => {
  const command = { text: skips(expander, "*") ? "\\operatornamewithlimits" : "\\operatorname@" };
  const name = textOf(expander.consumeArg().tokens);
  expander.macros.set(name, { tokens: [...braced(expander.consumeArg().tokens), command], numArgs: 0 });
  return "";
};

const withoutArgument: Macro = (expander) => {
  expander.consumeArg();
  return "";
};

/**
 * Wraps `\begin` to limit the count in `\begin{alignat}{2}`, since a huge count would make Temml allocate that many
 * columns.
 */
const begin: Macro = (expander) => {
  const name = expander.consumeArg().tokens;
  const count = /^align(?:ed)?at/.test(textOf(name)) ? expander.consumeArg().tokens : undefined;
  if (!/^[A-Za-z]+\*?$/.test(textOf(name))) throw new Error(`No such environment: ${textOf(name)}`);
  if (count && !/^\d\d?$/.test(textOf(count))) throw new Error(`${textOf(name)} takes up to 99 pairs of columns`);
  const tokens = [...(count ? braced(count) : []), ...braced(name), { text: "\\begin", noexpand: true } as const];
  return { tokens, numArgs: 0 };
};

const MATHJAX_MACROS: Record<string, Macro> = {
  "\\newcommand": newCommand(true),
  "\\renewcommand": newCommand(true),
  "\\providecommand": newCommand(false),
  "\\DeclareMathOperator": declareOperator,
  "\\begin": begin,
  "\\mbox": "\\text{#1}",
  "\\displaylines": "\\begin{gathered}#1\\end{gathered}",
  "\\cases": "\\begin{cases}#1\\end{cases}",
  "\\eqalign": "\\begin{aligned}#1\\end{aligned}",
  // These commands only load a MathJax extension or add styling, so they are ignored.
  "\\require": withoutArgument,
  "\\class": withoutArgument,
  "\\cssId": withoutArgument,
  "\\style": withoutArgument,
  "\\bbox": (expander) => {
    optionalArgument(expander);
    return "";
  },
};

/** The first command of each formula. It expands to nothing, and gives access to that formula's expander. */
const START = "\\@start";

/** Returns the TeX to pass to Temml with `pageMacros`. */
export const preparedFormula = (formula: string): string =>
  `${START} ${formula}`
    // MathJax allows unescaped `_` and `&` inside `\text{…}`, but Temml needs them escaped.
    .replace(/\\(?:text(?:rm|bf|it|tt|sf)?|mbox)\{[^{}$\\]*\}/g, (text) => text.replace(/[_&]/g, "\\$&"))
    .replace(/\\begin\{eqnarray\*?\}/g, "\\begin{darray}{rcl}")
    .replace(/\\end\{eqnarray\*?\}/g, "\\end{darray}");

/**
 * Returns the macro table shared by one page's formulas. `charge` is called with the token count of each expansion, and
 * may throw to stop it. Temml's own limit is not enough, since it counts expansions and ignores their size.
 */
export function pageMacros(charge: (tokens: number) => void): Record<string, Macro> {
  const start: Macro = (expander) => {
    const { macros, pushTokens, consumeArgs, _getExpansion } = expander;
    const { set } = macros;
    // Make definitions global, so that later formulas can use them. `\cr` stays local, since Temml defines it for each
    // array.
    macros.set = (name, macro) => set.call(macros, name, macro, name !== "\\cr");
    let body: Token[] = [];
    expander._getExpansion = (name) => {
      const expansion = _getExpansion.call(expander, name);
      body = expansion?.tokens ?? [];
      return expansion;
    };
    expander.consumeArgs = (count, delimiters) => {
      const values = consumeArgs.call(expander, count, delimiters);
      for (const [index, { text }] of body.entries())
        if (text === "#") charge(values[Number(body[index - 1]?.text) - 1]?.length ?? 0);
      return values;
    };
    expander.pushTokens = (tokens) => {
      charge(tokens.length);
      pushTokens.call(expander, tokens);
    };
    return "";
  };
  // `START` installs the token counting, so make it read-only. Otherwise a formula could redefine it and evade the
  // limit.
  return Object.defineProperty({ ...MATHJAX_MACROS }, START, { get: () => start, set: () => {} });
}
