namespace HeatGraph.Tests.Support;

public sealed class NeedsLibreOfficeAttribute : FactAttribute
{
    public NeedsLibreOfficeAttribute() => Skip =
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Any(folder => File.Exists(Path.Combine(folder, "soffice")))
            ? null
            : "Needs LibreOffice: put soffice on the PATH, as .ci/run does.";
}
