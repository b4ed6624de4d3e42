namespace HeatGraph.Pricing;

/// <summary>Something that English messages call by its key, and German ones by the name that a clerk sees.</summary>
public interface INamed : IParameter
{
    string Key { get; }

    string Name { get; }

    string IParameter.Value => Key;

    string IParameter.For(Reader reader) => reader.ReadsGerman ? Name : Key;
}
