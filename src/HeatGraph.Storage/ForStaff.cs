namespace HeatGraph.Storage;

/// <summary>A part of a message that only staff may read, such as a host or a path.</summary>
/// <param name="Instead">What everyone else reads.</param>
internal sealed record ForStaff(IParameter Secret, Message Instead) : IParameter
{
    public string Value => Instead.Code;

    public string For(Reader reader) => reader.IsStaff ? Secret.For(reader) : Instead.For(reader);
}
