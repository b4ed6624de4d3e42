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

        RefusalException.ThrowIfAny(unknownNames.DistinctBy(problem => problem.Text));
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
            var readings = new Message("FORMULA_DIVISOR_AMBIGUOUS", new
            {
                dividend = FormulaPrinter.Plain.Print(quotient.Dividend),
                divisor = FormulaPrinter.Plain.Print(quotient.Divisor),
                factor = Next.Kind == TokenKind.Name ? Next.Text : "(…)",
            });
            throw Mistake.At(Next.Position, readings, ErrorCode.Ambiguous);
        }

        return implied;
    }

    private Expression Signed()
    {
        if (Next.Kind is not (TokenKind.Minus or TokenKind.Plus))
        {
            return Raised();
        }

        var sign = Descend();
        var operand = Signed();
        depth--;
        return sign.Kind == TokenKind.Minus ? new Negation(operand) : operand;
    }

    /// <summary>A power binds tighter than a sign: −2^2 is −4.</summary>
    private Expression Raised()
    {
        var basis = Operand();
        if (Next.Kind != TokenKind.Power)
        {
            return basis;
        }

        var sign = Descend();
        var exponent = Signed();
        depth--;
        return new Power(basis, exponent, sign.Position);
    }

    private Expression Operand()
    {
        switch (Next.Kind)
        {
            case TokenKind.Number:
                return new Literal(Take().Value);
            case TokenKind.Name:
                return SymbolName.FunctionNamed(Next.Text) is { } function ? Call(function) : Symbol(Take());
            case TokenKind.Open:
                return Bracketed();
            case TokenKind.End when at == 0:
                throw Mistake.At(1, new Message("FORMULA_EMPTY"));
            case TokenKind.End:
                throw Mistake.At(Next.Position, new Message("FORMULA_ENDS_EARLY", new { last = tokens[at - 1].Text }));
            default:
                throw Mistake.At(Next.Position, new Message("FORMULA_OPERAND_MISSING", new { sign = Next.Text }));
        }
    }

    private Brackets Bracketed()
    {
        var before = at > 0 ? tokens[at - 1] : default;
        var contents = Arguments();
        if (contents.Count == 1)
        {
            return new Brackets(contents[0]);
        }

        if (before.Kind == TokenKind.Name)
        {
            var hint = Spelling.Hint(before.Text, ["min", "max", "round", "trunc"]);
            throw Mistake.At(before.Position, new Message("FORMULA_FUNCTION_UNKNOWN", new { name = before.Text, hint }));
        }

        throw Mistake.At(tokens[at - 1].Position, new Message("FORMULA_LIST_WITHOUT_FUNCTION"));
    }

    private FunctionCall Call(Function function)
    {
        var name = Take();
        var arguments = Next.Kind == TokenKind.Open ? Arguments() : [];
        var rounds = function is Function.Round or Function.Trunc;
        if (!rounds && arguments.Count < 2)
        {
            throw Mistake.At(name.Position, new Message("FORMULA_TOO_FEW_VALUES", new { function = name.Text }));
        }

        if (rounds && arguments is not [_, Literal { Value: { Scale: 0 } and <= Exact.MaxDecimals }])
        {
            throw Mistake.At(name.Position, new Message("FORMULA_ROUNDING_MALFORMED", new { function = name.Text, most = Exact.MaxDecimals }));
        }

        return new FunctionCall(function, arguments);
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
        if (Next.Kind is not (TokenKind.End or TokenKind.Close))
        {
            throw Unexpected();
        }

        if (Next.Text != close)
        {
            throw Mistake.At(Next.Position, new Message("FORMULA_BRACKET_UNCLOSED", new { open = open.Text, position = open.Position, close }));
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

        // A name that the formula has elsewhere is hardly meant here too: following that hint makes W/W out of W/V.
        var unused = knownNames
            .Where(known => known.Equals(name, StringComparison.OrdinalIgnoreCase) || tokens.TrueForAll(other => other.Text != known))
            .ToList();
        var hint = unused.Count == 0 ? new Message("HINT_GIVE_VALUE") : Spelling.Hint(name, unused);
        var unknown = new Message("FORMULA_NAME_UNKNOWN", new { name = Spelling.Shorten(name), hint });
        unknownNames.Add(new(ErrorCode.Invalid, unknown, new Place(Column: token.Position)));
        return new(name, token.Position);
    }

    private Token Take() => tokens[at++];

    private Token Descend()
    {
        if (++depth > Formula.MaxNesting)
        {
            throw Mistake.At(Next.Position, new Message("FORMULA_TOO_DEEP", new { most = Formula.MaxNesting }), ErrorCode.LimitExceeded);
        }

        return Take();
    }

    private RefusalException Unexpected() => Mistake.At(Next.Position, Next.Kind switch
    {
        TokenKind.Close => new Message("FORMULA_BRACKET_UNOPENED", new { close = Next.Text }),
        TokenKind.Separator => new Message("FORMULA_SEPARATOR_MISPLACED", new { sign = Next.Text }),
        TokenKind.EqualSign => new Message("FORMULA_EQUALS_MISPLACED"),
        _ => new Message("FORMULA_SIGN_MISSING", new { before = tokens[at - 1].Text, after = Next.Text }),
    });
}
