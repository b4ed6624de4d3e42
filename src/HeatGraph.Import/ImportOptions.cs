namespace HeatGraph.Import;

/// <summary>A unit that readings are given in.</summary>
public enum EnergyUnit
{
    /// <summary>Kilowatt hours.</summary>
    Kwh,

    /// <summary>Megawatt hours.</summary>
    Mwh,

    /// <summary>Watt hours.</summary>
    Wh,

    /// <summary>Megajoules, of which 3.6 make a kWh.</summary>
    Mj,

    /// <summary>Gigajoules, of which 3.6 make a MWh.</summary>
    Gj,
}

/// <summary>What 00:00 means in a column of readings that has no other time.</summary>
public enum Midnight
{
    /// <summary>Nothing: the reading is that of the end of the day named.</summary>
    PlainDate,

    /// <summary>The moment at which the day before ends.</summary>
    DayBefore,
}

/// <summary>The choice of one of our indices for a series in a file.</summary>
/// <param name="Series">The series: its codes joined by "/", one of those codes, its label, or its column's heading.</param>
/// <param name="Index">The key of our index.</param>
public sealed record SeriesMatch(string Series, string Index);

/// <summary>Settles what a table leaves open. A table that says it itself needs none of these.</summary>
public sealed record ImportOptions
{
    /// <summary>The decimal sign, for a column whose numbers all look like 3.500. On the command line: --decimal-sign.</summary>
    public DecimalSign? DecimalSign { get; init; }

    /// <summary>The unit of readings, where neither heading nor row gives one. On the command line: --reading-unit.</summary>
    public EnergyUnit? ReadingUnit { get; init; }

    /// <summary>The base year, for a plain index table that does not name it. On the command line: --base-year.</summary>
    public int? BaseYear { get; init; }

    /// <summary>Series to put into one of our indices, whatever their codes. On the command line: --match SERIES=INDEX.</summary>
    public IReadOnlyList<SeriesMatch> Matches { get; init; } = [];

    /// <summary>Whether a new contract may give a known customer another name. On the command line: --rename-customers.</summary>
    public bool RenameCustomers { get; init; }

    /// <summary>Whether 4711 may be added beside 004711. On the command line: --allow-near-twins.</summary>
    public bool AllowNearTwins { get; init; }

    /// <summary>For readings whose times are all 00:00. Without it they are plain dates, with a warning. On the command line: --midnight.</summary>
    public Midnight? Midnight { get; init; }

    /// <summary>Whether bad rows of readings and instalments are handed back, and the rest stored. On the command line: --rejects FILE.</summary>
    public bool KeepGoodRows { get; init; }

    /// <summary>The day of the import, after which nothing can have been read yet; null not to check that.</summary>
    public DateOnly? Today { get; init; }
}
