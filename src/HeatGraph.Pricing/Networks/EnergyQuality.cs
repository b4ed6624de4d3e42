namespace HeatGraph.Pricing.Networks;

/// <summary>What a network's heat was made from in one calendar year. A figure that is not known is null, never zero.</summary>
/// <param name="Year">The calendar year.</param>
public sealed record EnergyQuality(int Year)
{
    /// <summary>The share of each energy carrier (Energieträger), under FFVAV § 5 Abs. 1 Nr. 2 a.</summary>
    public IReadOnlyList<Share> Carriers { get; init; } = [];

    /// <summary>The share of each generation technology, under FFVAV § 5 Abs. 1 Nr. 2 a.</summary>
    public IReadOnlyList<Share> Technologies { get; init; } = [];

    /// <summary>The share of renewable energy in percent, under FFVAV § 5 Abs. 3. Waste heat does not count.</summary>
    public decimal? RenewableSharePercent { get; init; }

    /// <summary>Greenhouse gases in grams of CO2 equivalent per kWh of heat.</summary>
    public decimal? EmissionsGramsPerKwh { get; init; }

    /// <summary>The year's greenhouse gases in tonnes of CO2 equivalent, under FFVAV § 5 Abs. 1 Nr. 2 b.</summary>
    public decimal? EmissionsTonnes { get; init; }

    /// <summary>How the emissions were found, in German.</summary>
    public string? EmissionsMethod { get; init; }

    /// <summary>The primary-energy factor (Primärenergiefaktor), under FFVAV § 5 Abs. 3.</summary>
    public decimal? PrimaryEnergyFactor { get; init; }

    /// <summary>How that factor was found, in German.</summary>
    public string? PrimaryEnergyMethod { get; init; }

    /// <summary>The heat fed into the network, in MWh (Netzeinspeisung).</summary>
    public decimal? FedInMwh { get; init; }

    /// <summary>The usable heat delivered, the supplier's own use included, in MWh (Wärmeabgabe).</summary>
    public decimal? DeliveredMwh { get; init; }

    /// <summary>The loss as the supplier states it, in MWh.</summary>
    public decimal? StatedLossMwh { get; init; }

    /// <summary>The guarantees of origin (Herkunftsnachweise) for a promised share, under FFVAV § 5 Abs. 1 Nr. 7.</summary>
    public string? GuaranteesOfOrigin { get; init; }

    /// <summary>Whether it came through the API. An import keeps such a year unless the file has it too.</summary>
    public bool IsRecorded { get; init; }

    /// <summary>The loss in MWh under AVBFernwärmeV § 1a Abs. 2: feed-in minus delivery, or else as stated.</summary>
    public decimal? NetworkLossMwh => (FedInMwh - DeliveredMwh) ?? StatedLossMwh;

    /// <summary>Of the emissions, the law wants the year's tonnes.</summary>
    public bool Has(QualityFigure figure) => figure switch
    {
        QualityFigure.Carriers => Carriers.Count > 0,
        QualityFigure.Technologies => Technologies.Count > 0,
        QualityFigure.RenewableShare => RenewableSharePercent is not null,
        QualityFigure.Emissions => EmissionsTonnes is not null,
        QualityFigure.PrimaryEnergyFactor => PrimaryEnergyFactor is not null,
        _ => NetworkLossMwh is not null,
    };

    /// <summary>The same as <see cref="Problems"/>, in English.</summary>
    public IEnumerable<(string Field, string Message)> Mistakes() => Problems().Select(problem => (problem.Place!.Field!, problem.Message));

    /// <summary>Figures that cannot be, each with its field. Figures that merely disagree are findings.</summary>
    public IEnumerable<Problem> Problems()
    {
        static Problem In(string field, Message text) => new(ErrorCode.Invalid, text, new(Field: field));

        var (first, last) = (DateRange.FirstDay.Year, DateRange.LastDay.Year);
        if (Year < first || Year > last)
        {
            yield return In("year", new Message("QUALITY_YEAR_OUT_OF_RANGE", new { year = Year, first, last }));
        }

        foreach (var (field, shares) in new[] { ("carriers", Carriers), ("technologies", Technologies) })
        {
            foreach (var twice in shares.CountBy(share => share.Name.Trim()).Where(count => count.Value > 1))
            {
                yield return In(field, new Message("SHARE_LISTED_TWICE", new { name = Spelling.Shorten(twice.Key) }));
            }
        }

        (string Field, decimal? Value, decimal? Most)[] figures =
        [
            .. Carriers.Select(share => ("carriers", (decimal?)share.Percent, (decimal?)100)),
            .. Technologies.Select(share => ("technologies", (decimal?)share.Percent, (decimal?)100)),
            ("renewableSharePercent", RenewableSharePercent, 100),
            ("emissionsGramsPerKwh", EmissionsGramsPerKwh, null),
            ("emissionsTonnes", EmissionsTonnes, null),
            ("primaryEnergyFactor", PrimaryEnergyFactor, null),
            ("fedInMwh", FedInMwh, null),
            ("deliveredMwh", DeliveredMwh, FedInMwh),
            ("lossMwh", StatedLossMwh, null),
        ];
        foreach (var (field, value, most) in figures.Where(figure => figure.Value < 0 || figure.Value > figure.Most))
        {
            yield return In(field, most is null
                ? new Message("QUALITY_FIGURE_NEGATIVE", new { value })
                : new Message("QUALITY_FIGURE_OUT_OF_RANGE", new { value, most }));
        }
    }
}

/// <summary>A part of the energy mix.</summary>
/// <param name="Name">The carrier or technology, in German, such as "Erdgas".</param>
/// <param name="Percent">Its share in percent.</param>
public sealed record Share(string Name, decimal Percent);
