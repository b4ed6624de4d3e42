using System.Text;
using HeatGraph.Import;
using HeatGraph.Storage;

namespace HeatGraph.Commands;

/// <summary>Where an import writes the rows that it turns away. Further layouts go beside it, as rejects-2.csv and so on.</summary>
internal sealed class RejectsFile(string path)
{
    /// <summary>Tried before the import, which must not store its good rows and then lose the others.</summary>
    public void RequireWritable()
    {
        try
        {
            using var trial = File.Create(Directory.Exists(path) ? path : $"{path}.{Write.NewId()}.partial", 1, FileOptions.DeleteOnClose);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("REJECTS_NOT_WRITABLE"), new(path));
        }
    }

    public async Task WriteAsync(IReadOnlyList<FileToMend> files, Invocation call)
    {
        foreach (var (i, file) in files.Index())
        {
            var name = i == 0 ? path : $"{Path.ChangeExtension(path, null)}-{i + 1}{Path.GetExtension(path)}";
            await Invocation.WriteFileAsync(name, stream => stream.WriteAsync(Encoding.UTF8.GetBytes(file.Csv)).AsTask());
            call.Remark(new Message("REJECTS_WRITTEN", new { count = file.Rows, file = name }));
        }
    }
}
