using System.Xml.Linq;
using HeatGraph.Docx.Checking;
using HeatGraph.Docx.Model;
using HeatGraph.Docx.Rendering;

namespace HeatGraph.Docx.Compiling;

/// <summary>What the binders of all of a template's stories share.</summary>
internal sealed class Binding(Field model, TemplateRules rules, Problems problems)
{
    private readonly HashSet<Field> shownSomewhere = [];
    private readonly Dictionary<string, RunFormat> formats = [];

    public Problems Problems { get; } = problems;

    public Field Model { get; } = model;

    public TemplateRules Rules { get; } = rules;

    /// <summary>For each tag whose value cannot be read somewhere, the first such place and why.</summary>
    public Dictionary<string, Message> Obstacles { get; } = [];

    public SortedSet<string> Fonts { get; } = new(StringComparer.OrdinalIgnoreCase);

    public Evidence[] Record(IEnumerable<Evidence> evidence)
    {
        var all = evidence.ToArray();
        shownSomewhere.UnionWith(all.Select(entry => entry.Field));
        return all;
    }

    public RunFormat FormatOf(XElement? properties)
    {
        var key = properties?.ToString() ?? "";
        return formats.GetValueOrDefault(key) ?? (formats[key] = new RunFormat(properties));
    }

    public IReadOnlyList<Omission> NeverShown() =>
    [
        .. from field in Model.Descendants()
           where field.Requirement is not null && !shownSomewhere.Contains(field.Item ?? field)
           select new Omission(field.Tag, field.Requirement!),
    ];
}
