namespace HeatGraph.Docx;

/// <summary>Bounds on the memory, stack and time that a template can claim. The manual states the same figures.</summary>
internal static class Limits
{
    public const int Megabyte = 1024 * 1024;
    public const int FileBytes = 10 * Megabyte;
    public const int UnpackedBytes = 40 * Megabyte;
    public const int XmlPartBytes = 4 * Megabyte;
    public const int CompressionRatio = 200;
    public const int Parts = 500;
    public const int XmlDepth = 100;
    public const int BlockDepth = 16;
    public const int TagsPerPart = 5_000;
    public const int RenderedPartBytes = 64 * Megabyte;
    public const int Repetitions = 1_000_000;
    public const int Charts = 500;
}
