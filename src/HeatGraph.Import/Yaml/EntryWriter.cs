using System.Collections;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace HeatGraph.Import.Yaml;

/// <summary>Writes entries as YAML that <see cref="EntryBinder"/> reads back. Keys without a value are left out.</summary>
internal sealed class EntryWriter(Func<Type, ScalarKind?> scalarKindOf, TextWriter output)
{
    private readonly Emitter emitter = new(output, EmitterSettings.Default.WithIndentedSequences().WithNewLine("\n"));

    public void Write(Entry root)
    {
        emitter.Emit(new StreamStart());
        emitter.Emit(new DocumentStart());
        WriteValue(root);
        emitter.Emit(new DocumentEnd(isImplicit: true));
        emitter.Emit(new StreamEnd());
    }

    private void WriteValue(object value)
    {
        if (scalarKindOf(value.GetType()) is { } kind)
        {
            var text = kind.Format(value);
            var style = text is "~" or "null" or "<<" || text.Contains('\n') ? ScalarStyle.DoubleQuoted : ScalarStyle.Any;
            emitter.Emit(new Scalar(AnchorName.Empty, TagName.Empty, text, style, isPlainImplicit: true, isQuotedImplicit: true));
        }
        else if (value is IList list)
        {
            var style = list is [Entry, ..] ? SequenceStyle.Block : SequenceStyle.Flow;
            emitter.Emit(new SequenceStart(AnchorName.Empty, TagName.Empty, isImplicit: true, style));
            foreach (var item in list)
            {
                WriteValue(item);
            }

            emitter.Emit(new SequenceEnd());
        }
        else if (value is IDictionary dictionary)
        {
            WritePairs(dictionary.Keys.Cast<object>().Select(key => (key, dictionary[key]!)));
        }
        else
        {
            var given = EntryKey.GivenIn(value);
            if (given is [{ Key.IsShorthand: true } only])
            {
                WriteValue(only.Value);
            }
            else
            {
                WritePairs(given.Select(pair => ((object)pair.Key.Name, pair.Value)));
            }
        }
    }

    private void WritePairs(IEnumerable<(object Key, object Value)> pairs)
    {
        emitter.Emit(new MappingStart());
        foreach (var (key, value) in pairs)
        {
            WriteValue(key);
            WriteValue(value);
        }

        emitter.Emit(new MappingEnd());
    }
}
