using System.Text.Json.Serialization;

namespace HeatGraph.Messages;

/// <summary>Something to tell a person, as data: a stable code and named parameters. The catalogue has the words.</summary>
[JsonConverter(typeof(MessageConverter))]
public sealed class Message : IParameter, IEquatable<Message>
{
    /// <param name="code">The entry of the catalogue, as a literal, so that a test can compare the two.</param>
    /// <param name="parameters">An anonymous object with one property for each placeholder.</param>
    public Message(string code, object? parameters = null)
    {
        Code = code;
        Parameters = parameters as IReadOnlyDictionary<string, IParameter> ?? Parameter.AllOf(parameters);
    }

    public string Code { get; }

    public IReadOnlyDictionary<string, IParameter> Parameters { get; }

    string IParameter.Value => Code;

    public string For(Reader reader) => Catalogue.Word(this, reader);

    public override string ToString() => For(Reader.Default);

    public bool Equals(Message? other) => other is not null && Code == other.Code && ToString() == other.ToString();

    public override bool Equals(object? obj) => Equals(obj as Message);

    public override int GetHashCode() => HashCode.Combine(Code, ToString());
}
