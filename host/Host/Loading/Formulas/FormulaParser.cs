using System.Text.RegularExpressions;
using Pidgin;
using static Pidgin.Parser;

namespace HxPlugins.Hosting.Loading.Formulas;

/// <summary>The grammar of a formula. Only brackets make it recurse, so the limit on them protects the stack.</summary>
internal static partial class FormulaParser
{
    private static readonly Parser<char, Syntax> Whole = Grammar();

    public static bool IsName(string text) => text is [var first, ..] && StartsName(first) && text.All(ContinuesName);

    /// <exception cref="InputException">The text is no formula.</exception>
    public static Syntax Parse(FormulaText formula)
    {
        CheckSize(formula);
        Result<char, Syntax> result = Whole.Parse(formula.Text);
        if (result.Success)
        {
            RefuseLikelySlips(formula);
            return result.Value;
        }

        int at = Math.Min((int)result.Error!.ErrorOffset, formula.Text.Length);
        throw formula.Error(at + 1, Explain(formula.Text[..at].TrimEnd(), formula.Text[at..]));
    }

    private static Parser<char, Syntax> Grammar()
    {
        Parser<char, Syntax> sum = null!;
        Parser<char, Syntax> inner = Rec(() => sum);
        Parser<char, Pidgin.Unit> digits = Parser<char>.Token(char.IsAsciiDigit).SkipAtLeastOnce(), dot = Char('.').IgnoreResult();
        Parser<char, Pidgin.Unit> exponent = Try(OneOf('e', 'E').Then(OneOf('+', '-').Optional()).Then(digits));
        Parser<char, Syntax> numeral =
            Word(digits.Before(dot.Then(digits.Optional()).Optional()).Or(dot.Then(digits)).Then(exponent.Optional()));
        Parser<char, Syntax> name = Word(Parser<char>.Token(StartsName).Then(Parser<char>.Token(ContinuesName).SkipMany()));

        Parser<char, Syntax> comparison = Chain(inner, Word(OneOf('<', '>').Then(Char('=').Optional())));
        Parser<char, Syntax> nameOrCall = Map(
            (word, operands) => operands.HasValue ? word.Of([.. operands.Value]) : word,
            name,
            Bracketed(comparison.Separated(Word(Char(',')))).Optional());
        Parser<char, Syntax> atom = OneOf(numeral, nameOrCall, Bracketed(inner));

        // Each sign applies to all the powers on its right: -a^-b^c is -(a^(-(b^c))).
        Parser<char, (Maybe<Syntax> Sign, Syntax Atom)> signed = Map((sign, x) => (sign, x), Word(OneOf('+', '-')).Optional(), atom);
        Parser<char, Syntax> power = Map(
            (first, rest) => Tower(first, [.. rest]), signed, Map((hat, x) => (hat, x), Word(Char('^')), signed).Many());
        sum = Chain(Chain(power, Word(OneOf('*', '/'))), Word(OneOf('+', '-')));
        return SkipWhitespaces.Then(sum).Before(Parser<char>.End);
    }

    private static Parser<char, Syntax> Word<T>(Parser<char, T> letters) =>
        Map((offset, text) => new Syntax((int)offset + 1, text), Parser<char>.CurrentOffset, letters.Slice((text, _) => text.ToString()))
            .Before(SkipWhitespaces);

    private static Parser<char, T> Bracketed<T>(Parser<char, T> inside) => inside.Between(Word(Char('(')), Word(Char(')')));

    /// <summary>Operators that bind to the left.</summary>
    private static Parser<char, Syntax> Chain(Parser<char, Syntax> operand, Parser<char, Syntax> between) => Map(
        (first, rest) => rest.Aggregate(first, (left, next) => next.symbol.Of(left, next.right)),
        operand,
        Map((symbol, right) => (symbol, right), between, operand).Many());

    private static Syntax Tower((Maybe<Syntax> Sign, Syntax Atom) first, ReadOnlySpan<(Syntax Hat, (Maybe<Syntax>, Syntax) Next)> rest)
    {
        Syntax power = rest.IsEmpty ? first.Atom : rest[0].Hat.Of(first.Atom, Tower(rest[0].Next, rest[1..]));
        return first.Sign.HasValue ? first.Sign.Value.Of(power) : power;
    }

    private static bool StartsName(char c) => char.IsLetter(c) || c == '_';

    private static bool ContinuesName(char c) => StartsName(c) || char.IsAsciiDigit(c);

    private static void CheckSize(FormulaText formula)
    {
        const string Split = "Give its parts names in \"let\".";
        if (formula.Text.Length > FormulaLimits.Characters)
        {
            string problem = Invariant($"it is longer than the limit of {FormulaLimits.Characters:N0} characters.");
            throw formula.Error(FormulaLimits.Characters + 1, $"{problem} {Split}");
        }

        string tooDeep = Invariant($"the brackets are deeper than the limit of {FormulaLimits.Brackets}. {Split}");
        Stack<int> open = [];
        foreach ((int at, char c) in formula.Text.Index())
        {
            if (c == '(')
            {
                open.Push(open.Count < FormulaLimits.Brackets ? at : throw formula.Error(at + 1, tooDeep));
            }
            else if (c == ')' && !open.TryPop(out _))
            {
                throw formula.Error(at + 1, "this ')' closes nothing. Remove it, or add its '('.");
            }
        }

        if (open.TryPop(out int unclosed))
        {
            throw formula.Error(unclosed + 1, "this '(' is never closed. Add its ')'.");
        }
    }

    /// <summary>Refuses text that has a meaning, but hardly the one that its author had in mind.</summary>
    private static void RefuseLikelySlips(FormulaText formula)
    {
        if (FractionAsExponent().Match(formula.Text) is { Success: true } power)
        {
            throw formula.Error(
                power.Index + 1,
                $"this divides the power, and not its exponent. Write ^({power.Value[1..]}), or put spaces round the '/'.");
        }

        if (DecimalComma().Match(formula.Text) is { Success: true } comma)
        {
            throw formula.Error(comma.Index + 1, "this comma separates two numbers. Write a decimal point, or put a space after it.");
        }
    }

    // x^1/3 and re^4/5, but not d^2/4.
    [GeneratedRegex(@"\^-?1/\d+|(?<=\b(re|pr))\^-?\d/\d+", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex FractionAsExponent();

    // max(3,66, x) and max(x, 3,66), since nobody asks for the greater of two numerals.
    [GeneratedRegex(@"(?<=\b(min|max)\(([^()]*,)?\s*\d+),(?=\d+\s*[,)])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex DecimalComma();

    private static string Explain(string before, string rest) => rest switch
    {
        [] => "the formula ends too soon. Add a number or a name.",
        ['*', ..] when before.EndsWith('*') => "'**' is not an operator here. Write a power with '^'.",
        [',', ..] => "a comma only separates the operands of a function. Write a decimal point.",
        ['<' or '>' or '=' or '!', ..] => "a comparison is <, <=, > or >=, and stands only as in if(a < b, x, y).",
        [var next, ..] when (ContinuesName(next) || next == '(') && before is [.., var last] && (ContinuesName(last) || last == ')') =>
            "an operator is missing. Write every product with '*', as in 2 * mm.",
        _ => $"{Wording.Quote(rest.AsSpan(0, 1))} cannot stand here. Formulas have numbers, names, round brackets and + - * / ^.",
    };
}
