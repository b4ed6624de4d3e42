using System.Text.Json.Serialization;

namespace HeatGraph.Docx;

/// <summary>A picture that stands in the line of its tag, at the given size.</summary>
/// <param name="Png">A PNG file. It is not checked here.</param>
public sealed record Picture([property: JsonIgnore] ReadOnlyMemory<byte> Png, string AltText, decimal WidthMm, decimal HeightMm);
