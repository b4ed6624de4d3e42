using System.Runtime.InteropServices;

namespace HeatGraph.Import;

/// <summary>A user's file. Its name is for messages only: the kind is recognised by content.</summary>
public sealed record InputFile(string Name, ReadOnlyMemory<byte> Content)
{
    internal MemoryStream Open() => MemoryMarshal.TryGetArray(Content, out var bytes)
        ? new(bytes.Array ?? [], bytes.Offset, bytes.Count, writable: false)
        : new(Content.ToArray());
}
