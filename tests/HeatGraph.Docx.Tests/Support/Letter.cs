using System.ComponentModel;

namespace HeatGraph.Docx.Tests.Support;

public sealed record Letter
{
    [Description("What the letter is about.")]
    public string? Title { get; init; } = "Offer";

    public bool Draft { get; init; }

    public Party? Sender { get; init; } = new("Ada", "Ulm");

    public IReadOnlyList<Item> Items { get; init; } = [];

    public IReadOnlyList<string> Notes { get; init; } = [];

    public Phrase? Remark { get; init; }

    public Equation? Formula { get; init; }

    public BarChart? Chart { get; init; }

    public static Letter With(int items) =>
        new() { Items = [.. Enumerable.Range(1, items).Select(n => new Item($"n{n}", IsNew: n % 2 == 1, Parts: ["a", "b"]))] };
}

public sealed record Party(string Name, string City);

public sealed record Item(string Name, bool IsNew, IReadOnlyList<string> Parts);
