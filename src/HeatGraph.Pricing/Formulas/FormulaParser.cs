namespace HeatGraph.Pricing.Formulas;

/// <summary>
/// Recursive descent over the tokens. It is not built on a parser library because nearly all of it is what a library
/// leaves to its user: a cause and a remedy for each mistake, and a bound on the depth.
/// </summary>
internal sealed class FormulaParser(List<Token> tokens, IReadOnlyCollection<string>? knownNames)
{
    private readonly List<Problem> unknownNames = [];
    private int at;
    private int depth;

    private Token Next => tokens[at];

    public Expression Parse()
    {
        // "AP =" in front only names the result.
        at = tokens is [{ Kind: TokenKind.Name }, { Kind: TokenKind.EqualSign }, ..] ? 2 : 0;
        var root = Sum();
        if (Next.Kind != TokenKind.End)
        {
            throw Unexpected();
        }

        RefusalException.ThrowIfAny(unknownNames.DistinctBy(problem => problem.Message));
        return root;
    }

    private Expression Sum()
    {
        List<Term> terms = [new(Product(), IsSubtracted: false)];
        while (Next.Kind is TokenKind.Plus or TokenKind.Minus)
        {
            var isSubtracted = Take().Kind == TokenKind.Minus;
            terms.Add(new(Product(), isSubtracted));
        }

        return terms.Count == 1 ? terms[0].Value : new Sum(terms);
    }

    private Expression Product()
    {
        var depthBefore = depth;
        List<Expression> factors = [Signed()];
        while (true)
        {
            if (Next.Kind == TokenKind.Divide)
            {
                var sign = Descend();
                factors[^1] = new Quotient(factors[^1], Signed(), sign.Position);
                continue;
            }

            depth = depthBefore;
            if (Next.Kind == TokenKind.Times)
            {
                Take();
            }
            else if (!MultipliesWithoutSign(factors[^1]))
            {
                return factors.Count == 1 ? factors[0] : new Product(factors);
            }

            factors.Add(Signed());
        }
    }

    /// <summary>As in 0,7 L/L0 and AP0 (…). Two numbers or two names in a row are more likely a slip.</summary>
    private bool MultipliesWithoutSign(Expression before)
    {
        var implied = Next.Kind == TokenKind.Open || (Next.Kind == TokenKind.Name && tokens[at - 1].Kind != TokenKind.Name);
        if (implied && before is Quotient quotient)
        {
            var (a, b) = (FormulaPrinter.Plain.Print(quotient.Dividend), FormulaPrinter.Plain.Print(quotient.Divisor));
            var c = Next.Kind == TokenKind.Name ? Next.Text : "(…)";
            throw Mistake.At(Next.Position, $"This can be read as {a}/{b} × {c} or as {a}/({b} × {c}). Write the one you mean.", ErrorCode.Ambiguous);
        }

        return implied;
    }

    private Expression Signed()
    {
        if (Next.Kind is not (TokenKind.Minus or TokenKind.Plus))
        {
            return Operand();
        }

        var sign = Descend();
        var operand = Signed();
        depth--;
        return sign.Kind == TokenKind.Minus ? new Negation(operand) : operand;
    }

    private Expression Operand() => Next.Kind switch
    {
        TokenKind.Number => new Literal(Take().Value),
        TokenKind.Name => SymbolName.FunctionNamed(Next.Text) is { } function ? Call(function) : Symbol(Take()),
        TokenKind.Open => Bracketed(),
        TokenKind.End when at == 0 => throw Mistake.At(1, "The formula is empty. Write one, such as 39,20 × (0,3 + 0,7 × L/L0)."),
        TokenKind.End => throw Mistake.At(Next.Position, $"The formula ends after '{tokens[at - 1].Text}'. Add the number or name that follows."),
        _ => throw Mistake.At(Next.Position, $"A number, a name or a bracket must come before '{Next.Text}'. Add it, or remove '{Next.Text}'."),
    };

    private Brackets Bracketed()
    {
        var before = at > 0 ? tokens[at - 1] : default;
        var contents = Arguments();
        return contents.Count == 1
            ? new Brackets(contents[0])
            : throw (before.Kind == TokenKind.Name
                ? Mistake.At(before.Position, $"'{before.Text}' is not a function. {Spelling.Suggest(before.Text, ["min", "max", "round", "trunc"])}")
                : Mistake.At(
                    tokens[at - 1].Position, "These brackets hold a list. Put min, max, round or trunc before them, or remove the separator."));
    }

    private FunctionCall Call(Function function)
    {
        var name = Take();
        var arguments = Next.Kind == TokenKind.Open ? Arguments() : [];
        var (fits, expected) = function is Function.Min or Function.Max
            ? (arguments.Count >= 2, $"two or more values, as in {name.Text}(A; B)")
            : (arguments is [_, Literal { Value: { Scale: 0 } and <= Exact.MaxDecimals }],
                $"a value and a number of decimals from 0 to {Exact.MaxDecimals}, as in {name.Text}(A; 2)");
        return fits
            ? new FunctionCall(function, arguments)
            : throw Mistake.At(name.Position, $"{name.Text} takes {expected}. Separate them with ';': a comma between digits is a decimal comma.");
    }

    private List<Expression> Arguments()
    {
        var open = Descend();
        List<Expression> arguments = [Sum()];
        while (Next.Kind == TokenKind.Separator)
        {
            Take();
            arguments.Add(Sum());
        }

        var close = open.Text == "(" ? ")" : "]";
        if (Next.Text != close)
        {
            throw Next.Kind is TokenKind.End or TokenKind.Close
                ? Mistake.At(Next.Position, $"The '{open.Text}' at position {open.Position} is not closed. Add '{close}'.")
                : Unexpected();
        }

        Take();
        depth--;
        return arguments;
    }

    private Symbol Symbol(Token token)
    {
        var name = token.Text;
        if (knownNames is null || knownNames.Contains(name))
        {
            return new(name, token.Position);
        }

        // Sheets often print the subscript zero as a small o.
        if (name[^1] is 'o' or 'O' or 'ₒ' && SymbolName.BaseOf(name[..^1].TrimEnd('_')) is var meant && knownNames.Contains(meant))
        {
            return new(meant, token.Position);
        }

        unknownNames.Add(new(
            ErrorCode.Invalid,
            $"'{Spelling.Shorten(name)}' has no value. {(knownNames.Count == 0 ? "Give it one." : Spelling.Suggest(name, knownNames))}",
            new Place(Column: token.Position)));
        return new(name, token.Position);
    }

    private Token Take() => tokens[at++];

    private Token Descend() => ++depth <= Formula.MaxNesting
        ? Take()
        : throw Mistake.At(Next.Position, $"The formula is nested more than {Formula.MaxNesting} deep. Flatten it.", ErrorCode.LimitExceeded);

    private RefusalException Unexpected() => Mistake.At(Next.Position, Next.Kind switch
    {
        TokenKind.Close => $"This '{Next.Text}' closes no bracket. Remove it, or add the opening one.",
        TokenKind.Separator => $"'{Next.Text}' separates the arguments of min, max, round and trunc. Remove it, or the space after a decimal comma.",
        TokenKind.EqualSign => "'=' may only follow a name at the start, as in AP = …. Remove it.",
        _ => $"A sign is missing between '{tokens[at - 1].Text}' and '{Next.Text}'. Add +, −, × or /, and leave out units.",
    });
}
