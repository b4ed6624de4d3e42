namespace HeatGraph.Docx;

/// <summary>What Word lists under a document's properties.</summary>
public sealed record DocumentInfo(string Title, string Author, DateTimeOffset Created);
