using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Unicode;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Findings;

namespace HeatGraph.Disclosures.Content;

/// <summary>A document's data as the archive keeps it: its figures, the text of its tags, its amounts, and who accepted what.</summary>
internal static class ContentJson
{
    /// <summary>A formula may nest 32 deep, with several nodes to each level.</summary>
    public const int MaxDepth = 512;

    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        Converters = { new PhraseConverter() },
        MaxDepth = MaxDepth,
    };

    public static byte[] Of(Figures figures, object content, BilledAmounts? amounts, IEnumerable<Finding> findings)
    {
        var accepted = findings.Where(finding => finding.Acceptance is not null)
            .Select(finding => new { finding.Id, finding.Message, finding.Acceptance!.Reason, finding.Acceptance.By, finding.Acceptance.At })
            .ToList();
        var data = new { Figures = figures.Values, Content = content, Amounts = amounts, AcceptedFindings = accepted.Count > 0 ? accepted : null };
        return JsonSerializer.SerializeToUtf8Bytes(data, Options);
    }

    private sealed class PhraseConverter : JsonConverter<Phrase>
    {
        public override Phrase? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => reader.GetString();

        public override void Write(Utf8JsonWriter writer, Phrase value, JsonSerializerOptions options) => writer.WriteStringValue(value.ToString());
    }
}
