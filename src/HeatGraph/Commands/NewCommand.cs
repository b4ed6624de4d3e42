using System.CommandLine;
using System.Text;
using HeatGraph.Import.NetworkFiles;

namespace HeatGraph.Commands;

internal static class NewCommand
{
    public static Command Create()
    {
        var target = new Argument<string>("FOLDER") { Description = "Where to write. It is made if need be, and no network in it is overwritten." };
        return new Command("new", "Writes a short, commented network file to start from, and the schema that editors check it with.")
        {
            target,
        }.Does(async call =>
        {
            var folder = Path.GetFullPath(call.Get(target));
            var network = Path.Combine(folder, "network.yaml");
            if (Path.Exists(network))
            {
                throw new RefusalException(ErrorCode.Conflict, new Message("STARTER_EXISTS", new { path = network }));
            }

            // In a hidden folder, which an import of the whole folder passes over.
            var schema = Path.Combine(Directory.CreateDirectory(Path.Combine(folder, ".schema")).FullName, "network-file.schema.json");
            await File.WriteAllBytesAsync(schema, Encoding.UTF8.GetBytes(NetworkFileSchema.AsJsonSchema()), call.Cancellation);
            await File.WriteAllBytesAsync(network, EmbeddedFiles.In("starter/").Single().Content, call.Cancellation);
            call.Say(new Message("STARTER_WRITTEN", new { path = network }));
            return 0;
        });
    }
}
