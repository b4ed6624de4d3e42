using System.Text.RegularExpressions;

namespace HeatGraph.Docx.Compiling;

internal enum TagRole
{
    Value,
    Open,
    Else,
    Close,
}

/// <summary>What stands between double braces, freed of the spaces and capitals that typing in Word adds.</summary>
internal sealed partial record Tag(TagRole Role, string Keyword, string Name)
{
    public const string Each = "each";
    public const string Unless = "unless";
    public const string CurrentItem = ".";

    public string Closer => new Tag(TagRole.Close, Keyword, "").ToString();

    public static Tag? Parse(string body)
    {
        var text = Invisible().Replace(body, "");
        if (text.ToLowerInvariant() is "#else" or "else")
        {
            return new Tag(TagRole.Else, "else", "");
        }

        var match = Syntax().Match(text);
        var role = text switch
        {
            ['#', ..] => TagRole.Open,
            ['/', ..] => TagRole.Close,
            _ => TagRole.Value,
        };
        return match.Success ? new Tag(role, match.Groups["keyword"].Value.ToLowerInvariant(), match.Groups["name"].Value) : null;
    }

    public bool Names(string? name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    public override string ToString() => "{{" + Role switch
    {
        TagRole.Open => $"#{Keyword} {Name}",
        TagRole.Else => "#else",
        TagRole.Close => $"/{Keyword}",
        _ => Name,
    } + "}}";

    [GeneratedRegex(@"[\s\p{Cf}]")]
    private static partial Regex Invisible();

    [GeneratedRegex(@"^(/(?<keyword>each|if|unless)|(#(?<keyword>each|if|unless))?(?<name>\.|\w+(\.\w+)*))$", RegexOptions.IgnoreCase)]
    private static partial Regex Syntax();
}
