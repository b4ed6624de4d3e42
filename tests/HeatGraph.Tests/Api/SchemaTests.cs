using System.Text.Json;
using System.Text.RegularExpressions;
using HeatGraph.Api;
using HeatGraph.Api.Access;
using HotChocolate;
using HotChocolate.Execution;
using HotChocolate.Types;

namespace HeatGraph.Tests.Api;

public partial class SchemaTests(SharedServer shared) : IClassFixture<SharedServer>
{
    private static readonly string[] Personal =
    [
        "Contract", "Customer", "Meter", "Reading", "ReplacedReading", "AuditEntry", "Finding", "Template", "DocumentRun",
        "ContractPrice", "NextPriceChange", "YearSoFar", "Forecast", "MonthlyUse", "InboxEntry",
    ];

    [Fact]
    public async Task The_committed_schema_is_current()
    {
        var current = $"{await SchemaAsync()}\n";

        Assert.Equal(Repository.Generated("schema/schema.graphql", current), current);
    }

    [Fact]
    public async Task Everything_has_a_description_of_its_own()
    {
        var types = (await SchemaAsync()).Types.Where(type => !type.IsIntrospectionType && type.Name is not ("String" or "Int" or "Boolean" or "ID"));
        var members = types.SelectMany(type => (IEnumerable<(string Name, string? Description)>)
        [
            (type.Name, type.Description),
            .. (type as IComplexTypeDefinition)?.Fields.Where(field => !field.IsIntrospectionField).SelectMany(field =>
                field.Arguments.Select(argument => ($"{type.Name}.{field.Name}({argument.Name})", argument.Description))
                    .Prepend(($"{type.Name}.{field.Name}", field.Description))) ?? [],
            .. (type as IInputObjectTypeDefinition)?.Fields.Select(field => ($"{type.Name}.{field.Name}", field.Description)) ?? [],
            .. (type as IEnumTypeDefinition)?.Values.Select(value => ($"{type.Name}.{value.Name}", value.Description)) ?? [],
        ]);

        Assert.Equal("", string.Join(' ', members.Where(member => !Sentence().IsMatch(member.Description ?? "")).Select(member => member.Name)));
    }

    /// <summary>A new field that needs no token fails here until someone decides that it is public, and adds it to the list by hand.</summary>
    [Fact]
    public async Task Every_field_is_either_restricted_or_listed_as_public()
    {
        var listed = Repository.Read("tests/HeatGraph.Tests/Api/public-fields.txt").Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .SelectMany(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Skip(1).Select(field => $"{line.Split(':')[0]}.{field}"))
            .ToList();
        var open = await OpenFieldsAsync();

        Assert.Equal("", string.Join(' ', open.Except(listed)));
        Assert.Equal("", string.Join(' ', listed.Except(open)));
        Assert.DoesNotContain(open, field => Personal.Contains(field.Split('.')[0]) || field.StartsWith("Mutation.", StringComparison.Ordinal));
    }

    [Fact]
    public async Task Every_restricted_root_field_refuses_each_role_that_its_description_leaves_out()
    {
        var (server, schema) = (shared.Server, await SchemaAsync());
        var restricted = new[] { schema.QueryType, schema.MutationType! }.SelectMany(root => root.Fields).Where(IsRestricted).ToList();
        Assert.True(restricted.Count > 40);
        foreach (var field in restricted.Where(field => !field.Name.Contains("upload") && field.Name != "importFiles"))
        {
            var arguments = string.Join(", ", field.Arguments.Where(IsRequired).Select(argument => $"{argument.Name}: {Literal(argument.Type)}"));
            var query =
                $"{field.DeclaringType.Name.ToLowerInvariant()} {{ {field.Name}{(arguments == "" ? "" : $"({arguments})")} {{ __typename }} }}";
            var allowed = field.Description![field.Description!.LastIndexOf(AllowAttribute.Notice, StringComparison.Ordinal)..];

            Assert.Equal((field.Name, "UNAUTHENTICATED"), (field.Name, await server.Anyone.CodeOfAsync(query)));
            foreach (var role in Enum.GetValues<Role>().Where(role => !allowed.Contains(role.ToString(), StringComparison.OrdinalIgnoreCase)))
            {
                Assert.Equal(
                    (field.Name, "FORBIDDEN"), (field.Name, await server.As(role, role == Role.Customer ? "K-0001" : null).CodeOfAsync(query)));
            }
        }
    }

    [Fact]
    public async Task The_clerk_may_do_all_but_accept_findings_manage_templates_and_erase()
    {
        var schema = await SchemaAsync();

        var closed = new[] { schema.QueryType, schema.MutationType! }.SelectMany(root => root.Fields).Where(IsRestricted)
            .Where(field => !field.Description!.Split(AllowAttribute.Notice)[^1].Contains("clerk"));

        Assert.Equal(
            ["acceptFinding", "activateTemplate", "eraseCustomer", "rollBackTemplate", "uploadTemplate"], closed.Select(field => field.Name).Order());
    }

    [Fact]
    public async Task Every_mutation_takes_an_idempotency_key_and_answers_with_errors_and_warnings()
    {
        Assert.All((await SchemaAsync()).MutationType!.Fields.Where(field => !field.IsIntrospectionField), field =>
        {
            Assert.True(((IInputObjectTypeDefinition)field.Arguments.Single().Type.NamedType()).Fields.ContainsName("idempotencyKey"), field.Name);
            var payload = (IObjectTypeDefinition)field.Type.NamedType();
            Assert.True(payload.Fields.ContainsName("errors") && payload.Fields.ContainsName("warnings"), field.Name);
        });
    }

    /// <summary>Relay stores an object under its id, and refuses an answer in which that is no string.</summary>
    [Fact]
    public async Task Every_id_is_an_ID()
    {
        var ids = (await SchemaAsync()).Types.OfType<IObjectTypeDefinition>().SelectMany(type => type.Fields).Where(field => field.Name == "id");

        Assert.Equal(["ComplianceItem"], ids.Where(field => field.Type.NamedType().Name != "ID").Select(field => field.DeclaringType.Name));
    }

    [Fact]
    public async Task No_field_is_a_float()
    {
        Assert.DoesNotMatch(@": \[?Float\b", $"{await SchemaAsync()}");
    }

    [Fact]
    public async Task Every_example_operation_stays_under_a_tenth_of_the_cost_limit()
    {
        foreach (var path in Directory.GetFiles(Repository.PathOf("schema/operations")))
        {
            var request = new HttpRequestMessage(HttpMethod.Post, "/graphql")
            {
                Content = System.Net.Http.Json.JsonContent.Create(new { query = File.ReadAllText(path) }),
                Headers = { { "GraphQL-Cost", "validate" } },
            };
            var cost = JsonDocument.Parse(await (await shared.Server.Anyone.SendAsync(request)).Content.ReadAsStringAsync())
                .RootElement.GetProperty("extensions").GetProperty("operationCost");

            Assert.All(["fieldCost", "typeCost"], measure => Assert.InRange(cost.GetProperty(measure).GetDouble(), 1, Limits.Cost / 10));
        }
    }

    private static bool IsRestricted(IOutputFieldDefinition field) => field.Description?.Contains(AllowAttribute.Notice) == true;

    private static bool IsRequired(IInputValueDefinition value) => value.Type.IsNonNullType() && value.DefaultValue is null;

    private static string Literal(IType type) => type.IsListType() ? "[]" : type.NamedType() switch
    {
        IInputObjectTypeDefinition input =>
            $"{{ {string.Join(", ", input.Fields.Where(IsRequired).Select(field => $"{field.Name}: {Literal(field.Type)}"))} }}",
        IEnumTypeDefinition choice => choice.Values[0].Name,
        { Name: "Int" or "Decimal" } => "1",
        { Name: "Boolean" } => "true",
        { Name: "LocalDate" or "IndexPeriod" } => "\"2021-01-01\"",
        { Name: "Month" } => "\"2021-01\"",
        { Name: "PriceUnit" } => "\"EUR\"",
        { Name: "ID" } => $"\"{Convert.ToBase64String("DocumentRun:x"u8)}\"",
        _ => "\"x\"",
    };

    /// <summary>The fields that can be reached without passing a restricted one. The field node is tested by itself, for each type.</summary>
    private async Task<List<string>> OpenFieldsAsync()
    {
        var schema = await SchemaAsync();
        List<IComplexTypeDefinition> reached = [schema.QueryType, schema.MutationType!, schema.SubscriptionType!];
        List<string> open = [];
        for (var i = 0; i < reached.Count; i++)
        {
            foreach (var field in reached[i].Fields.Where(field => !field.IsIntrospectionField && !IsRestricted(field)))
            {
                open.Add($"{reached[i].Name}.{field.Name}");
                reached.AddRange(field.Type.NamedType() is IComplexTypeDefinition next && !reached.Contains(next) ? [next] : []);
            }
        }

        return open;
    }

    private async Task<ISchemaDefinition> SchemaAsync() => (await shared.Server.Services.GetRequestExecutorAsync()).Schema;

    [GeneratedRegex(@"^\S+ .*\S$")]
    private static partial Regex Sentence();
}
