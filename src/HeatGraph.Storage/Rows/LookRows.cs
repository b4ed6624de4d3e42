using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Rows;

/// <summary>A look as it was set. Rows are only ever added, so that a run keeps the look of its start; the latest of a network holds.</summary>
[PrimaryKey(nameof(Version))]
[Index(nameof(NetworkKey), nameof(Version))]
public sealed record LookRow
{
    public const string AllNetworks = "";

    /// <summary>Counts all changes, of whatever network. The built-in look, which has no row, is 0.</summary>
    public int Version { get; init; }

    public string NetworkKey { get; init; } = AllNetworks;

    /// <summary>Whether the network gave up its own look with this row, which then has nothing else.</summary>
    public bool IsReset { get; init; }

    public DateTimeOffset? ChangedAt { get; init; }

    public string? ChangedBy { get; init; }

    /// <summary>Such as #1F4E79.</summary>
    public string? Colour { get; init; }

    public string? AccentColour { get; init; }

    public string? LogoSha256 { get; init; }

    public string? LogoAltText { get; init; }

    /// <summary>With a line feed between its lines.</summary>
    public string? Footer { get; init; }

    public string? ImprintUrl { get; init; }

    public string? PrivacyUrl { get; init; }

    public string? AccessibilityUrl { get; init; }
}

/// <summary>A logo as it is printed: a PNG without transparency, and its size on paper.</summary>
[PrimaryKey(nameof(Sha256))]
public sealed record LogoRow(string Sha256, byte[] Png, int WidthPixels, int HeightPixels, decimal WidthMm, decimal HeightMm);
