using System.Collections;
using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.Extensions.Configuration;

namespace HeatGraph;

/// <summary>Reads settings.json and the environment, and passes over nothing that was meant as a setting without a word.</summary>
internal sealed partial class SettingSources(string dataFolder, IDictionary environment)
{
    private const string Prefix = "HEATGRAPH_";

    private static readonly List<string> Names = [.. typeof(Settings).GetProperties().Select(property => property.Name)];
    private static readonly string[] Lists =
    [
        nameof(Settings.Urls), nameof(Settings.TrustedProxies), nameof(Settings.CorsOrigins), nameof(Settings.OidcRoleClaim),
        nameof(Settings.OidcRoles),
    ];

    private static readonly JsonDocumentOptions Lenient = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    private readonly string path = Path.Combine(dataFolder, Settings.FileName);
    private readonly List<Variable> variables =
    [
        .. from name in environment.Keys.Cast<string>()
           where name.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase) && environment[name] is not (null or "")
           orderby name.Length, name
           select new Variable(name, (string)environment[name]!),
    ];

    public SettingSources(string dataFolder)
        : this(dataFolder, Environment.GetEnvironmentVariables())
    {
    }

    /// <summary>The file, and the environment over it.</summary>
    public Settings Read()
    {
        try
        {
            List<Problem> problems = [];
            var given = new ConfigurationBuilder().AddInMemoryCollection(FromFile(problems)).AddInMemoryCollection(FromVariables(problems));
            RefusalException.ThrowIfAny(problems);
            var settings = given.Build().Get<Settings>() ?? new();
            RefusalException.ThrowIfAny(SettingRules.WrongValues(settings));
            return settings;
        }
        catch (Exception failure) when (failure is InvalidOperationException or JsonException)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("SETTINGS_UNREADABLE", new { cause = failure.Message, path }));
        }
    }

    /// <summary>What was given but has no effect. It does not stop the start: a platform sets variables with our prefix too.</summary>
    public List<Message> Warnings(Settings settings)
    {
        var names = variables.Where(variable => variable.Setting is null && !OtherVariable().IsMatch(variable.Name)).Select(each => each.Name);
        var files = Directory.Exists(dataFolder) && !File.Exists(path) ? Directory.GetFiles(dataFolder).Select(Path.GetFileName) : [];
        return
        [
            .. names.Concat(environment.Keys.Cast<string>().Where(name => name == "ASPNETCORE_URLS"))
                .Select(name => new Message("SETTING_VARIABLE_UNREAD", new { name })),
            .. files.Where(name => OtherFile().IsMatch(name!)).Select(name => new Message("SETTING_FILE_UNREAD", new { name, path })),
            .. SettingRules.Idle(settings),
        ];
    }

    private Dictionary<string, string?> FromFile(List<Problem> problems)
    {
        Dictionary<string, string?> values = [];
        using var file = JsonDocument.Parse(File.Exists(path) ? File.ReadAllText(path) : "{}", Lenient);
        foreach (var entry in file.RootElement.EnumerateObject())
        {
            var key = entry.Name;
            var mistake = NameOf(key) is { } setting
                ? Add(values, setting, entry.Value)
                : new Message("SETTING_UNKNOWN", new { key, hint = Spelling.Hint(key, Names) });
            if (mistake is not null)
            {
                problems.Add(new(ErrorCode.Invalid, mistake, new(path)));
            }
        }

        return values;
    }

    private Dictionary<string, string?> FromVariables(List<Problem> problems)
    {
        Dictionary<string, string?> values = [];
        List<Message?> mistakes = [.. variables.Where(variable => variable.Setting is null).Select(NearMiss)];
        foreach (var given in variables.Where(variable => variable.Setting is not null).GroupBy(variable => variable.Setting!))
        {
            if (given.All(variable => variable.IsItem))
            {
                mistakes.Add(Add(values, given.Key, JsonSerializer.SerializeToElement(given.Select(item => item.Value))));
                continue;
            }

            foreach (var variable in given)
            {
                var isJson = Lists.Contains(given.Key) && variable.Value[0] is '[' or '{';
                mistakes.Add(Add(values, given.Key, isJson ? JsonElement.Parse(variable.Value) : JsonSerializer.SerializeToElement(variable.Value)));
            }
        }

        problems.AddRange(mistakes.OfType<Message>().Select(mistake => new Problem(ErrorCode.Invalid, mistake)));
        return values;
    }

    /// <summary>A list is kept as a variable would have it, with commas between.</summary>
    /// <returns>What is wrong with the value's shape.</returns>
    private static Message? Add(Dictionary<string, string?> values, string key, JsonElement value)
    {
        var isList = value.ValueKind == JsonValueKind.Array && Lists.Contains(key)
            && value.EnumerateArray().All(item => item.ValueKind == JsonValueKind.String);
        if (!isList && value.ValueKind is JsonValueKind.Array or JsonValueKind.Object)
        {
            return new Message("SETTING_NOT_ONE_VALUE", new { key, lists = Lists });
        }

        var text = isList ? string.Join(',', value.EnumerateArray()) : value.ToString();
        return value.ValueKind == JsonValueKind.Null || values.TryAdd(key, text) || values[key] == text
            ? null
            : new Message("SETTING_GIVEN_TWICE", new { key });
    }

    private static Message? NearMiss(Variable variable)
    {
        var meant = Names.Find(name => Fastenshtein.Levenshtein.Distance(variable.Key.ToUpperInvariant(), name.ToUpperInvariant()) == 1);
        return meant is null
            ? null
            : new Message("SETTING_VARIABLE_MISTYPED", new { meant = Prefix + JsonNamingPolicy.SnakeCaseUpper.ConvertName(meant) });
    }

    private static string? NameOf(string key) => Names.Find(name => name.Equals(key, StringComparison.OrdinalIgnoreCase));

    /// <summary>The data folder, the tests' own variables, and those that Kubernetes sets for a service named heatgraph.</summary>
    [GeneratedRegex(@"^HEATGRAPH_(DATA|UPDATE|TEST_.*|(.*_)?(SERVICE_.*|PORT_\d+_.*))$")]
    private static partial Regex OtherVariable();

    [GeneratedRegex(@"^((app)?settings?|config|heatgraph)\.(json|ya?ml|toml|ini|conf)c?(\.txt|\.json)?$", RegexOptions.IgnoreCase)]
    private static partial Regex OtherFile();

    /// <summary>How .NET numbers the items of a list: HEATGRAPH_CORS_ORIGINS__0.</summary>
    [GeneratedRegex(@"(__|:)\d+$")]
    private static partial Regex ItemNumber();

    private sealed record Variable(string Name, string Value)
    {
        public bool IsItem => ItemNumber().IsMatch(Name);

        /// <summary>HEATGRAPH_PUBLIC_URL sets PublicUrl.</summary>
        public string Key => ItemNumber().Replace(Name[Prefix.Length..], "").Replace("_", "");

        public string? Setting => NameOf(Key);
    }
}
