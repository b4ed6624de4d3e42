namespace HeatGraph.Docx.Model;

/// <summary>A resolved name: the frame to start from, the properties to follow, and the field they end at.</summary>
internal sealed record Reference(int Frame, Field[] Path, Field Target)
{
    public object? Read(List<Frame> frames)
    {
        var value = frames[Frame].Value;
        foreach (var field in Path)
        {
            value = value is null ? null : field.Read(value);
        }

        return value;
    }
}

/// <summary>The model itself, or the current item of a loop.</summary>
internal readonly record struct Frame(object? Value, Position Position);

/// <summary>Printing a tag proves this field shown, for the item that the given frame then holds.</summary>
internal readonly record struct Evidence(Field Field, int Frame);
