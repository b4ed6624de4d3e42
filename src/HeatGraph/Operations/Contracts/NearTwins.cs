using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Contracts;

/// <summary>Finds numbers that differ only in leading zeros, letter case or punctuation, as after a trip through Excel.</summary>
internal sealed partial class NearTwins
{
    private readonly Dictionary<string, string> bySpelling = [];

    public static async Task<NearTwins> AmongAsync(IQueryable<string> numbers, CancellationToken cancellation)
    {
        var twins = new NearTwins();
        await foreach (var number in numbers.AsAsyncEnumerable().WithCancellation(cancellation))
        {
            twins.Add(number);
        }

        return twins;
    }

    /// <summary>For one number, which is not worth reading all others.</summary>
    public static async Task<string?> FindAsync(string number, IQueryable<string> numbers, CancellationToken cancellation)
    {
        var digits = PartsOf(number).Where(part => char.IsAsciiDigit(part[0])).MaxBy(part => part.Length) ?? "";
        return (await AmongAsync(numbers.Where(other => other != number && other.Contains(digits)), cancellation)).Add(number);
    }

    /// <returns>The twin that was there before it, if there is one.</returns>
    public string? Add(string number)
    {
        var spelling = string.Join(' ', PartsOf(number));
        return spelling == "" || bySpelling.TryAdd(spelling, number) || bySpelling[spelling] == number ? null : bySpelling[spelling];
    }

    private static IEnumerable<string> PartsOf(string number) => Part().Matches(number.ToUpperInvariant()).Select(match => match.Groups[1].Value);

    [GeneratedRegex(@"(?:0(?=[0-9]))*([0-9]+|\p{L}+)")]
    private static partial Regex Part();
}
