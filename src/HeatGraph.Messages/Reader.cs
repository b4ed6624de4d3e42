namespace HeatGraph.Messages;

/// <summary>A language in which messages exist.</summary>
public enum Language
{
    English,
    German,
}

/// <summary>Whom a message is worded for.</summary>
/// <param name="IsStaff">Whether they keep the data. Only then are they told what to import or change.</param>
public readonly record struct Reader(Language Language, bool IsStaff = true)
{
    /// <summary>The reader of the libraries' plain strings, and of logs.</summary>
    public static Reader Default => new(Language.English);

    public bool ReadsGerman => Language == Language.German;
}
