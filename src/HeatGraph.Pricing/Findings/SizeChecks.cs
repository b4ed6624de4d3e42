using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;

namespace HeatGraph.Pricing.Findings;

/// <summary>Holds a contract's use against its size, which needs no year before. docs/findings.md gives the reason for each limit.</summary>
internal static class SizeChecks
{
    private const decimal UnusuallyMuch = 4;
    private const decimal UnusuallyLittle = 8;
    private const decimal ImpossiblyLittle = 50;

    /// <summary>The yearly kWh of 100 kW. A smaller building may well stand empty.</summary>
    private const decimal LargeBuilding = 150_000;

    private const decimal TermsApart = 8;

    /// <summary>November to March.</summary>
    private const int WinterDaysOfYear = 151;
    private const int LeastWinterDays = 28;

    public static IEnumerable<Finding> Run(Contract contract, Network network)
    {
        List<Size> before = [];
        foreach (var days in contract.Validity.SplitAt(contract.Terms.Select(terms => terms.From)))
        {
            var sizes = SizesOn(days.From, contract, network);
            var found = Jump(contract, days, before, sizes) ?? Misfit(contract, days, sizes);
            if (found is not null)
            {
                yield return found.Touching(new FigureScope(FigureKind.Terms, days));
            }

            before = sizes;
        }
    }

    /// <summary>The most that a building of its size usually takes on some days; null where its size is not known.</summary>
    public static decimal? UsualUse(Contract contract, Network network, DateRange days) =>
        SizesOn(days.To, contract, network).Max(size => (decimal?)size.UsualKwh)
        * Math.Max(days.Days / 365m, (decimal)WinterDaysIn(days) / WinterDaysOfYear);

    /// <summary>A category is a rough measure, and counts only where there is no other.</summary>
    private static List<Size> SizesOn(DateOnly day, Contract contract, Network network)
    {
        var terms = contract.TermsOn(day).Terms;
        (string Unit, decimal? Amount, decimal KwhEach)[] measures =
            [("kW", terms.CapacityKw, 1500), ("m²", terms.AreaM2, 120), ("WE", terms.Flats, 8000)];
        List<Size> sizes =
            [.. measures.Where(each => each.Amount > 0).Select(each => new Size(each.Unit, each.Amount, each.Amount!.Value * each.KwhEach))];
        return sizes.Count == 0 && network.CustomerInformation.AverageOf(contract.Category) is { Per: AverageBasis.Connection } average
            ? [new(average.Category, null, average.KwhPerYear)]
            : sizes;
    }

    private static Finding? Jump(Contract contract, DateRange days, List<Size> before, List<Size> sizes)
    {
        var jumps =
            from size in sizes
            join old in before on size.Name equals old.Name
            where Apart.ByMoreThan(TermsApart, size.UsualKwh, old.UsualKwh)
            select new Message("SIZE_JUMPS", new { contract = contract.Number, day = days.From, before = old, after = size });
        return jumps.Select(text => new Finding(FindingCode.CapacityDoesNotFit, Severity.Error, $"terms/{days.From:O}", text)).FirstOrDefault();
    }

    // The message names no reading, so that an acceptance outlasts the next one.
    private static Finding? Misfit(Contract contract, DateRange days, List<Size> sizes)
    {
        if (sizes.Count == 0 || UseWithin(contract, days) is not var (read, use) || use == 0)
        {
            return null;
        }

        // Each bound errs on the side of no finding: as if all heat were taken in winter, or as if a part year were the whole.
        var (winterDays, least) = (WinterDaysIn(read), use * 365 / Math.Max(365, read.Days));
        var most = winterDays < LeastWinterDays ? (decimal?)null : use * WinterDaysOfYear / winterDays;
        var (size, place) = (sizes.MaxBy(each => each.UsualKwh)!, $"terms/{days.From:O}");
        if (most * UnusuallyLittle < size.UsualKwh)
        {
            var isImpossible = most * ImpossiblyLittle < size.UsualKwh && size.UsualKwh >= LargeBuilding;
            var text = new Message("USE_TOO_SMALL_FOR_SIZE", new { contract = contract.Number, from = days.From, size });
            var severity = isImpossible ? Severity.Error : Severity.Warning;
            return new(FindingCode.CapacityDoesNotFit, severity, place, text) { Evidence = $"{severity}" };
        }

        var tooMuch = new Message("USE_TOO_LARGE_FOR_SIZE", new { contract = contract.Number, from = days.From, size });
        return least > size.UsualKwh * UnusuallyMuch ? new(FindingCode.UseUnusual, Severity.Warning, place, tooMuch) : null;
    }

    /// <summary>What the heat meters counted between their outermost readings within some days; null without two readings.</summary>
    private static (DateRange Read, decimal Use)? UseWithin(Contract contract, DateRange days)
    {
        (DateRange Read, decimal Use)? total = null;
        foreach (var meter in contract.Meters.Where(meter => meter.Kind == MeterKind.Heat))
        {
            var first = meter.Readings.FirstOrDefault(reading => reading.On.AddDays(1) >= days.From);
            var last = meter.Readings.LastOrDefault(reading => reading.On <= days.To);
            if (first?.On < last?.On)
            {
                var read = new DateRange(first!.On.AddDays(1), last!.On);
                var (earlier, use) = total ?? (read, 0);
                total = (new(new[] { earlier.From, read.From }.Min(), new[] { earlier.To, read.To }.Max()), use + last.Value - first.Value);
            }
        }

        return total;
    }

    private static int WinterDaysIn(DateRange days) => Enumerable.Range(days.From.Year, days.To.Year - days.From.Year + 2)
        .Sum(year => days.Intersect(new(new(year - 1, 11, 1), new(year, 3, 31)))?.Days ?? 0);

    /// <param name="Name">The unit of the amount or, without one, the category.</param>
    /// <param name="UsualKwh">What such a building usually takes in a year.</param>
    private sealed record Size(string Name, decimal? Amount, decimal UsualKwh) : IParameter
    {
        string IParameter.Value => $"{Amount} {Name}".Trim();

        public string For(Reader reader) => Amount is null ? Name : $"{Parameter.Of(Amount).For(reader)} {Name}";
    }
}
