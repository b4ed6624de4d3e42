namespace HeatGraph.Messages;

/// <summary>A value that knows how it reads within a message.</summary>
public interface IParameter
{
    /// <summary>The value for programs, the same in every language.</summary>
    string Value { get; }

    string For(Reader reader);
}

/// <summary>A parameter whose wordings are given.</summary>
public sealed record Worded(string Value, string English, string German) : IParameter
{
    /// <summary>Developers know a thing by its key, and clerks by its name.</summary>
    public static Worded Named(string key, string name) => new(key, key, name);

    public string For(Reader reader) => reader.ReadsGerman ? German : English;
}
