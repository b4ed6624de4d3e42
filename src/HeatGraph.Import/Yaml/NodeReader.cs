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
            var (mark, cause) = failure is YamlException yaml ? (yaml.Start, $" {yaml.Message}") : (parser.Current?.End ?? Mark.Empty, "");
            throw new RefusalException(
                ErrorCode.Invalid,
                $"This is not valid YAML or JSON.{cause} "
                + "Indent with spaces, close every bracket, and quote text that has ': ' or starts with a sign.",
                cause.Contains(" tab ", StringComparison.Ordinal) ? FirstTab() ?? PlaceOf(mark) : PlaceOf(mark));
        }
    }

    /// <summary>Text copied from a web page has no-break spaces where YAML wants plain ones. Every position stays.</summary>
    private static string WithPlainSpaces(string text) =>
        text.Contains('\u00A0') ? IndentAndKey().Replace(text, match => match.Value.Replace('\u00A0', ' ')) : text;

    /// <summary>The scanner blames a tab on the start of the block that holds it.</summary>
    private Place? FirstTab() => text.ReplaceLineEndings("\n").Split('\n').Index()
        .Where(line => line.Item.TrimStart(' ').StartsWith('\t'))
        .Select(line => new Place(fileName, line.Index + 1))
        .FirstOrDefault();

    private Node Next(int depth)
    {
        var start = parser.Consume<ParsingEvent>();
        var (place, valuesBefore) = (PlaceOf(start.Start), values);
        if (depth > ImportLimits.YamlNesting)
        {
            throw new RefusalException(ErrorCode.LimitExceeded, $"The file is nested more than {ImportLimits.YamlNesting} deep. Flatten it.", place);
        }

        var node = start switch
        {
            Scalar scalar => Scalar(scalar, place),
            SequenceStart => new ListNode(place, Items(depth)),
            MappingStart => new MapNode(place, Pairs(depth)),
            AnchorAlias alias => anchors.GetValueOrDefault(alias.Value) ?? throw new RefusalException(
                ErrorCode.Invalid, $"*{alias.Value} refers to nothing. Define the anchor above, or quote the text.", place),
            _ => throw new YamlException(start.Start, start.End, "A value is missing."),
        };
        if ((values += node.Size) > ImportLimits.YamlValues)
        {
            throw new RefusalException(
                ErrorCode.LimitExceeded, $"With its aliases written out the file has more than {ImportLimits.YamlValues} values. Split it.", place);
        }

        if (start is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            anchors[anchored.Anchor] = node with { Size = values - valuesBefore };
        }

        return node;
    }

    private ScalarNode Scalar(Scalar scalar, Place place)
    {
        var isPlain = scalar.Style == ScalarStyle.Plain;
        if (isPlain && EndsAtDecimalComma(scalar))
        {
            refusals.Add(
                ErrorCode.Ambiguous,
                $"Within {{ }} or [ ] a comma ends the value, so the number is cut off after '{Spelling.Shorten(scalar.Value)}'. "
                + "Write a decimal point, quote the value, or put a space after the comma.",
                place);
        }

        var value = scalar.Value.Trim();
        if (value.Any(c => char.IsControl(c) && c is not ('\n' or '\r' or '\t')))
        {
            refusals.Add(ErrorCode.Invalid, "This text has a control character, which no document can show. Remove it.", place);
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
                refusals.Add(ErrorCode.Invalid, "A key must be a word, a number or a date. Write 'key: value'.", key.Place);
            }
            else if (!seen.TryAdd(name, key.Place))
            {
                refusals.Add(ErrorCode.Invalid, $"'{Spelling.Shorten(name)}' is already given in line {seen[name].Line}. Give it once.", key.Place);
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
