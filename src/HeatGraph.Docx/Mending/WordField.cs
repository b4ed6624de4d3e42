using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using HeatGraph.Docx.Compiling;

namespace HeatGraph.Docx.Mending;

/// <summary>One of Word's fields: a code, which may be spread over runs and hold further fields, and the result that it last had.</summary>
internal sealed partial class WordField
{
    /// <summary>Stands in the code for a field within it.</summary>
    public const char Nested = '\0';

    private readonly List<XElement> leaves;
    private readonly StringBuilder code = new();
    private readonly int begin;
    private int? separator;
    private int? end;

    private WordField(List<XElement> leaves, int begin, int depth) => (this.leaves, this.begin, Depth) = (leaves, begin, depth);

    public XElement Start => leaves[begin];

    public int Depth { get; }

    public bool IsClosed => end is not null;

    /// <summary>Whether its editor has told Word not to update it.</summary>
    public bool IsLocked => Start.Setting("fldLock") is "1" or "true" or "on";

    public string Code => field ??= code.ToString();

    /// <summary>The code's first word, in capitals.</summary>
    public string Name => field ??= FirstWord().Match(Code).Groups[1].Value.ToUpperInvariant();

    public List<WordField> InCode { get; } = [];

    public List<XElement> Result => separator is { } before && end is { } after ? leaves[(before + 1)..after] : [];

    public string ResultText => string.Concat(Result.Where(leaf => leaf.Name == W.Text).Select(leaf => leaf.Value));

    /// <summary>All fields of a part, outer ones first. Each of their marks gets a run of its own.</summary>
    public static List<WordField> In(XElement root)
    {
        root.Descendants(W.Name("fldSimple")).Reverse().ToList().ForEach(SpellOut);
        root.Descendants(W.Run).Where(run => run.Child("fldChar") is not null).ToList().ForEach(Split);

        var leaves = root.Descendants().Where(IsLeaf).ToList();
        List<WordField> all = [];
        Stack<WordField> open = [];
        foreach (var (index, leaf) in leaves.Index())
        {
            open.TryPeek(out var current);
            switch (leaf.WordName(), leaf.Setting("fldCharType"))
            {
                case ("fldChar", "begin"):
                    all.Add(new WordField(leaves, index, open.Count));
                    open.Push(all[^1]);
                    if (current is { separator: null })
                    {
                        current.code.Append(Nested);
                        current.InCode.Add(all[^1]);
                    }

                    break;
                case ("instrText", _):
                    current?.code.Append(leaf.Value);
                    break;
                case ("fldChar", "separate") when current is not null:
                    current.separator ??= index;
                    break;
                case ("fldChar", "end") when current is not null:
                    open.Pop().end = index;
                    break;
            }
        }

        return all;
    }

    /// <summary>The argument of a switch, such as the pattern after \@.</summary>
    public string? Switch(char letter) =>
        Switches().Matches(Code).FirstOrDefault(match => match.Groups["letter"].Value[0] == letter)?.Groups["value"].Value;

    /// <summary>Leaves the result as ordinary text.</summary>
    public void Freeze() => Take([.. leaves[begin..((separator ?? end!.Value) + 1)], leaves[end!.Value]]);

    /// <summary>Removes it with its result, and with the paragraphs that held nothing else if it has several.</summary>
    public void Remove()
    {
        var all = leaves[begin..(end!.Value + 1)];
        var paragraphs = all.Select(leaf => leaf.Closest(W.Paragraph)).OfType<XElement>().Distinct().ToList();
        Take(all);
        paragraphs.Where(paragraph => (paragraphs.Count > 1 || Name == "TOC") && paragraph.Parent is not null && !paragraph.IsContent()).Remove();
    }

    private static bool IsLeaf(XElement element) =>
        element.WordName() is "fldChar" or "instrText" || (element.Parent!.Name == W.Run && element.Name != W.RunProperties);

    private static void Take(List<XElement> taken)
    {
        foreach (var leaf in taken.Where(leaf => leaf.Parent is not null))
        {
            var (run, link) = (leaf.Parent!, leaf.Parent!.Parent);
            leaf.Remove();
            if (run.Name == W.Run && link is not null && !run.Elements().Any(IsLeaf))
            {
                run.Remove();
            }

            if (link is { Parent: not null, FirstNode: null } && link.WordName() == "hyperlink")
            {
                link.Remove();
            }
        }
    }

    private static void SpellOut(XElement simple)
    {
        var format = simple.Element(W.Run).Child("rPr");
        var code = new XElement(W.Name("instrText"), new XAttribute(XNamespace.Xml + "space", "preserve"), simple.Setting("instr"));
        var locked = simple.Attribute(W.Name("fldLock"));
        simple.ReplaceWith(Mark("begin"), new XElement(W.Run, format, code), Mark("separate"), simple.Detach(), Mark("end"));

        XElement Mark(string type) => new(W.Run, format, new XElement(W.Name("fldChar"), new XAttribute(W.Name("fldCharType"), type), locked));
    }

    private static void Split(XElement run)
    {
        var format = run.Child("rPr");
        var leaves = run.Elements().Where(IsLeaf).ToList();
        leaves.Remove();
        run.ReplaceWith(leaves.ConvertAll(leaf => new XElement(W.Run, format, leaf)));
    }

    [GeneratedRegex("""^[\s"]*(=|\w*)""")]
    private static partial Regex FirstWord();

    [GeneratedRegex("""\\(?<letter>\S)\s*(["„“](?<value>[^"“”]*)["“”]|(?<value>[^\s\\]*))""")]
    private static partial Regex Switches();
}
