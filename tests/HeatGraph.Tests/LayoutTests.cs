using NetArchTest.Rules;

namespace HeatGraph.Tests;

/// <summary>Holds the layers of docs/architecture.md, in the compiled program.</summary>
public class LayoutTests
{
    private const string Web = "HotChocolate GreenDonut Microsoft.AspNetCore";
    private const string Tables = "Microsoft.EntityFrameworkCore System.Linq.Queryable HeatGraph.Storage.Db";

    private static readonly string[] Layers = ["Access", "Operations", "Api", "Commands", "Pages", "Hosting"];

    private static Types Program => Types.InAssembly(typeof(Settings).Assembly);

    [Theory]
    [InlineData("Access", "")]
    [InlineData("Operations", "Access")]
    [InlineData("Api", "Access Operations")]
    [InlineData("Commands", "Access Operations")]
    [InlineData("Pages", "Access Operations")]
    [InlineData("Hosting", "Access Operations Api Commands Pages")]
    public void A_layer_uses_those_beneath_it_and_no_other(string layer, string beneath) =>
        Assert.Equal(beneath, string.Join(' ', Layers.Where(other => other != layer && UsersOf($"HeatGraph.{other}", layer).Any())));

    [Theory]
    [InlineData("Access", Web)]
    [InlineData("Operations", Web)]
    [InlineData("Operations", "System.CommandLine")]
    [InlineData("Commands", Web)]
    [InlineData("Pages", "HotChocolate GreenDonut")]
    [InlineData("Api", Tables)]
    [InlineData("Commands", Tables)]
    [InlineData("Pages", Tables)]
    [InlineData("Hosting", Tables)]
    public void A_layer_knows_nothing_of(string layer, string names) => Assert.Empty(names.Split(' ').SelectMany(name => UsersOf(name, layer)));

    [Fact]
    public void What_stands_outside_the_layers_uses_none_of_them()
    {
        string[] namespaces = [.. Layers.Select(layer => $"HeatGraph.{layer}")];
        var outside = Program.That().ResideInNamespace("HeatGraph");
        foreach (var layer in namespaces)
        {
            outside = outside.And().DoNotResideInNamespace(layer);
        }

        Assert.NotEmpty(outside.GetTypes());
        Assert.Empty(outside.And().HaveDependencyOnAny(namespaces).GetTypes().Select(type => type.FullName));
    }

    private static IEnumerable<string> UsersOf(string name, string layer) =>
        Program.That().ResideInNamespace($"HeatGraph.{layer}").And().HaveDependencyOnAny(name).GetTypes().Select(type => type.FullName);
}
