using System.Text.RegularExpressions;
using HeatGraph.Pricing;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace HeatGraph.Import.Yaml;

/// <summary>Reads YAML, and therefore JSON, into nodes, within the limits on nesting and aliases.</summary>
internal sealed partial class NodeReader(string fileName, string text, Refusals refusals)
{
    private const string MergeKey = "<<";

    private readonly Parser parser = new(new StringReader(WithPlainSpaces(text)));
    private readonly Dictionary<AnchorName, Node> anchors = [];
    private readonly bool isJson = text.AsSpan().TrimStart() is ['{', ..];
    private int values;

    /// <summary>One node for each document in the file.</summary>
    public List<Node> Read()
    {
        try
        {
            List<Node> documents = [];
            parser.Consume<StreamStart>();
            while (parser.TryConsume<DocumentStart>(out _))
            {
                documents.Add(Next(depth: 0));
                parser.Consume<DocumentEnd>();
            }

            return documents.FindAll(document => document is not ScalarNode { Text: null });
        }
        catch (Exception failure) when (failure is YamlException or InvalidOperationException or ArgumentException or OverflowException)
        {
            // The scanner gives up with the other kinds on some unclosed brackets and malformed escapes.
            throw Malformed((failure as YamlException)?.Start ?? parser.Current?.End ?? Mark.Empty);
        }
    }

    /// <summary>Text copied from a web page has no-break spaces where YAML wants plain ones. Every position stays.</summary>
    private static string WithPlainSpaces(string text) =>
        text.Contains('\u00A0') ? IndentAndKey().Replace(text, match => match.Value.Replace('\u00A0', ' ')) : text;

    /// <summary>The scanner reports a tab at the start of the block that holds it, so the tab is looked for from there on.</summary>
    private RefusalException Malformed(Mark mark)
    {
        var lines = text.ReplaceLineEndings("\n").Split('\n');
        var start = (int)Math.Clamp(mark.Line - 1, 0, lines.Length);
        var tab = Array.FindIndex(lines, start, line => line.TrimStart(' ').StartsWith('\t') && !string.IsNullOrWhiteSpace(line));
        return tab >= 0 && !isJson
            ? new(ErrorCode.Invalid, new Message("YAML_TAB_INDENT"), new Place(fileName, tab + 1))
            : new(ErrorCode.Invalid, new Message("YAML_MALFORMED"), PlaceOf(mark));
    }

    private Node Next(int depth)
    {
        var start = parser.Consume<ParsingEvent>();
        var (place, valuesBefore) = (PlaceOf(start.Start), values);
        if (depth > ImportLimits.YamlNesting)
        {
            throw new RefusalException(ErrorCode.LimitExceeded, new Message("YAML_TOO_DEEP", new { most = ImportLimits.YamlNesting }), place);
        }

        var node = NodeFrom(start, place, depth);
        if ((values += node.Size) > ImportLimits.YamlValues)
        {
            var tooMany = new Message("YAML_TOO_MANY_VALUES", new { most = Parameter.Grouped(ImportLimits.YamlValues) });
            throw new RefusalException(ErrorCode.LimitExceeded, tooMany, place);
        }

        if (start is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            anchors[anchored.Anchor] = node with { Size = values - valuesBefore };
        }

        return node;
    }

    private Node NodeFrom(ParsingEvent start, Place place, int depth)
    {
        switch (start)
        {
            case Scalar scalar:
                return Scalar(scalar, place);
            case SequenceStart:
                return new ListNode(place, Items(depth));
            case MappingStart:
                return new MapNode(place, Pairs(depth));
            case AnchorAlias alias when anchors.TryGetValue(alias.Value, out var anchored):
                return anchored;
            case AnchorAlias alias:
                throw new RefusalException(ErrorCode.Invalid, new Message("YAML_ALIAS_UNKNOWN", new { alias = alias.Value }), place);
            default:
                throw Malformed(start.Start);
        }
    }

    private ScalarNode Scalar(Scalar scalar, Place place)
    {
        var isPlain = scalar.Style == ScalarStyle.Plain;
        if (isPlain && EndsAtDecimalComma(scalar))
        {
            refusals.Add(ErrorCode.Ambiguous, new Message("YAML_NUMBER_CUT_AT_COMMA", new { start = Spelling.Shorten(scalar.Value) }), place);
        }

        var value = scalar.Value.Trim();
        if (value.Any(c => char.IsControl(c) && c is not ('\n' or '\r' or '\t')))
        {
            refusals.Add(ErrorCode.Invalid, new Message("YAML_CONTROL_CHARACTER"), place);
        }

        return new(place, value.Length == 0 || (isPlain && value is "~" or "null") ? null : value);
    }

    /// <summary>JSON has no decimal commas, and neither has a list of dates such as [01-01,07-01].</summary>
    private bool EndsAtDecimalComma(Scalar scalar) => !isJson
        && scalar.Value is [.., >= '0' and <= '9']
        && text.AsSpan((int)Math.Min(scalar.End.Index, text.Length)) is [',', >= '0' and <= '9', ..]
        && !DateOrMonthDay().IsMatch(scalar.Value);

    private List<Node> Items(int depth)
    {
        List<Node> items = [];
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(Next(depth + 1));
        }

        return items;
    }

    private List<(ScalarNode, Node)> Pairs(int depth)
    {
        List<(ScalarNode Key, Node Value)> own = [], merged = [];
        Dictionary<string, Place> seen = [];
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var (key, value) = (Next(depth + 1), Next(depth + 1));
            if (key is not ScalarNode { Text: { } name } scalar)
            {
                refusals.Add(ErrorCode.Invalid, new Message("YAML_KEY_MALFORMED"), key.Place);
            }
            else if (!seen.TryAdd(name, key.Place))
            {
                var repeated = new Message("YAML_KEY_REPEATED", new { key = Spelling.Shorten(name), line = seen[name].Line });
                refusals.Add(ErrorCode.Invalid, repeated, key.Place);
            }
            else if (name == MergeKey && value is MapNode map)
            {
                merged.AddRange(map.Pairs);
            }
            else
            {
                own.Add((scalar, value));
            }
        }

        return [.. merged.Where(pair => !seen.ContainsKey(pair.Key.Text!)), .. own];
    }

    private Place PlaceOf(Mark mark) => new(fileName, (int)mark.Line, (int)mark.Column);

    [GeneratedRegex(@"^[ \u00A0-]*(\w+:[ \u00A0]+)?", RegexOptions.Multiline)]
    private static partial Regex IndentAndKey();

    [GeneratedRegex("^([0-9]{4}-)?[0-9]{2}-[0-9]{2}$")]
    private static partial Regex DateOrMonthDay();
}
