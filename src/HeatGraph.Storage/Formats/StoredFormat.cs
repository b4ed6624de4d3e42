using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using HeatGraph.Disclosures;
using HeatGraph.Pricing;

namespace HeatGraph.Storage.Formats;

/// <summary>Brings the stored JSON of one type from the format before to this one.</summary>
/// <param name="Type">The type of the whole stored value, such as a network.</param>
internal sealed record Upgrade(int ToFormat, Type Type, Action<JsonNode> Apply);

/// <summary>
/// The version of all that is stored as JSON, and the one place where older versions are upgraded. A value is stored as
/// <c>{"format":2,"value":…}</c>. Rows are never rewritten for a new format: they are upgraded each time they are read.
/// </summary>
public sealed class StoredFormat
{
    /// <summary>Release 0.1 stored bare values.</summary>
    private const int Bare = 1;

    private const string Opening = """{"format":""";
    private const string BeforeValue = ""","value":""";

    private readonly IReadOnlyList<Upgrade> upgrades;

    internal StoredFormat(int version, IReadOnlyList<Upgrade> upgrades) => (Version, this.upgrades) = (version, upgrades);

    /// <summary>Format 2 only adds optional properties to format 1, so no value needs an upgrade to it.</summary>
    public static StoredFormat Current { get; } = new(version: 2, upgrades: []);

    public int Version { get; }

    public string Write<T>(T value) => $"{Opening}{Version}{BeforeValue}{StoredJson.Write(value)}}}";

    /// <exception cref="RefusalException">If a newer version wrote it.</exception>
    public T Read<T>(string stored)
    {
        var (format, value) = Open(stored);
        return JsonSerializer.Deserialize<T>(Upgraded(typeof(T), format, stored.AsSpan()[value]), StoredJson.Options)!;
    }

    /// <summary>Marks a document's data with the format. Its own bytes stay as they are, since the archive has their hash.</summary>
    internal void WriteDocumentData(Stream output, byte[] dataJson)
    {
        output.Write(Encoding.UTF8.GetBytes($"{Opening}{Version}{BeforeValue}"));
        output.Write(dataJson);
        output.Write("}"u8);
    }

    /// <summary>A document's data as it was issued, in whichever format that was.</summary>
    internal static byte[] DocumentDataIn(byte[] stored)
    {
        var isMarked = stored.AsSpan().StartsWith(Encoding.UTF8.GetBytes(Opening));
        var start = stored.AsSpan().IndexOf(Encoding.UTF8.GetBytes(BeforeValue)) + BeforeValue.Length;
        return isMarked ? stored[start..^1] : stored;
    }

    /// <summary>The figures in a document's data, under the names and in the spellings that this version gives them.</summary>
    internal Figures ReadFigures(byte[] storedData)
    {
        var stored = Encoding.UTF8.GetString(storedData);
        var (format, value) = Open(stored);
        return Figures.Read(Encoding.UTF8.GetBytes(Upgraded(typeof(Figures), format, stored.AsSpan()[value]).ToString()));
    }

    internal void RefuseIfNewer(int format)
    {
        if (format > Version)
        {
            throw new RefusalException(ErrorCode.Conflict, new Message("STORED_FORMAT_NEWER", new { format, known = Version }));
        }
    }

    /// <summary>By its first characters, since every breakdown reads a stored contract.</summary>
    private (int Format, Range Value) Open(string stored)
    {
        if (!stored.StartsWith(Opening, StringComparison.Ordinal))
        {
            return (Bare, Range.All);
        }

        var afterFormat = stored.IndexOf(',');
        var format = int.Parse(stored.AsSpan()[Opening.Length..afterFormat], CultureInfo.InvariantCulture);
        RefuseIfNewer(format);
        return (format, (afterFormat + BeforeValue.Length)..^1);
    }

    private ReadOnlySpan<char> Upgraded(Type type, int format, ReadOnlySpan<char> json)
    {
        JsonNode? value = null;
        foreach (var upgrade in upgrades.Where(upgrade => upgrade.Type == type && upgrade.ToFormat > format).OrderBy(upgrade => upgrade.ToFormat))
        {
            value ??= JsonNode.Parse(json.ToString(), documentOptions: new() { MaxDepth = StoredJson.MaxDepth })!;
            upgrade.Apply(value);
        }

        return value is null ? json : value.ToJsonString(StoredJson.Options);
    }
}
