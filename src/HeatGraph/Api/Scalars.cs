using System.Globalization;
using System.Text.Json;
using HotChocolate.Features;
using HotChocolate.Language;
using HotChocolate.Text.Json;

namespace HeatGraph.Api;

/// <summary>A value that travels as a string.</summary>
internal class TextScalar<T> : ScalarType<T>
    where T : notnull
{
    private readonly Message expected;
    private readonly Func<string, object?> parse;

    /// <param name="expected">What to write, for the description and for the message that refuses anything else.</param>
    /// <param name="parse">Null for text that is not such a value.</param>
    public TextScalar(string name, Message expected, Func<string, object?> parse)
        : base(name) => (this.expected, this.parse, Description) = (expected, parse, $"A string that holds {expected}.");

    public override ScalarSerializationType SerializationType => ScalarSerializationType.String;

    public override object CoerceInputLiteral(IValueNode valueLiteral) =>
        Parse(IsValueCompatible(valueLiteral) ? (string)valueLiteral.Value! : valueLiteral.ToString());

    public override object CoerceInputValue(JsonElement inputValue, IFeatureProvider context) =>
        Parse(inputValue.ValueKind == JsonValueKind.String ? inputValue.GetString()! : inputValue.GetRawText());

    protected override void OnCoerceOutputValue(T runtimeValue, ResultElement resultValue) => resultValue.SetStringValue(runtimeValue.ToString());

    protected override IValueNode OnValueToLiteral(T runtimeValue) => new StringValueNode(runtimeValue.ToString()!);

    private object Parse(string text)
    {
        if (parse(text) is { } value)
        {
            return value;
        }

        var mistake = new Message("SCALAR_UNREADABLE", new { text = Spelling.Shorten(text), type = Name, expected });
        throw new LeafCoercionException(ErrorBuilder.FromException(new RefusalException(ErrorCode.Invalid, mistake)).Build(), this);
    }
}

/// <summary>Replaces the built-in Decimal, which is a JSON number: clients would read it as a float and lose its scale.</summary>
internal sealed class ExactDecimal : TextScalar<decimal>
{
    public ExactDecimal()
        : base("Decimal", new Message("SCALAR_DECIMAL"), text => Read(text)) =>
        Description = "An exact number. Written as a string with its scale, such as \"3.030\"; read from a string or a number.";

    public override ScalarSerializationType SerializationType =>
        ScalarSerializationType.String | ScalarSerializationType.Int | ScalarSerializationType.Float;

    // Most of an answer is decimals, so they go straight to UTF-8. The longest has 31 characters.
    protected override void OnCoerceOutputValue(decimal runtimeValue, ResultElement resultValue)
    {
        Span<byte> text = stackalloc byte[32];
        runtimeValue.TryFormat(text, out var length);
        resultValue.SetStringValue(text[..length]);
    }

    // JavaScript writes small and large numbers with an exponent.
    private static decimal? Read(string text)
    {
        if (!text.Contains('e', StringComparison.OrdinalIgnoreCase))
        {
            return Exact.TryParse(text);
        }

        // Zero may be what is left of a number too small to hold.
        var isRead = decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        return isRead && value != 0 && Exact.IsWithinLimits(value) ? value : null;
    }
}
