using System.Reflection;

namespace HeatGraph.Operations;

/// <summary>
/// A type that explains something has an English string, and beside it the same as a <see cref="Message"/>: Text beside Message,
/// and RemedyText beside Remedy. The API and the JSON for scripts show the string's name with the message's words.
/// </summary>
internal static class Explanations
{
    private const string Suffix = "Text";

    public static bool IsMessage(MemberInfo? member) =>
        member is PropertyInfo { PropertyType: var type } && (type == typeof(Message) || type.IsAssignableTo(typeof(IEnumerable<Message>)));

    /// <summary>Whether it is the message of its type as a whole, whose code and parameters are shown too.</summary>
    public static bool IsMainMessage(MemberInfo? member) => IsMessage(member) && member!.Name == Suffix;

    public static Message? TextOf(object owner) => owner.GetType().GetProperty(Suffix)?.GetValue(owner) as Message;

    public static IReadOnlyList<MessageParameter> ParametersOf(Message? message, Reader reader) =>
        [.. message?.Parameters.Select(pair => new MessageParameter(pair.Key, pair.Value.Value, pair.Value.For(reader))) ?? []];

    /// <summary>Reads a property of its owner in a reader's words; null for a property that has no message beside it.</summary>
    public static Func<object, Reader, object?>? WordingOf(MemberInfo? member)
    {
        if (member is not PropertyInfo english || MessageBeside(english) is not { } message)
        {
            return null;
        }

        return (owner, reader) => message.GetValue(owner) switch
        {
            Message text => text.For(reader),
            IEnumerable<Message> texts when texts.Any() => texts.Select(text => text.For(reader)).ToList(),

            // What release 0.1 stored has only its English words.
            _ => english.GetValue(owner),
        };
    }

    private static PropertyInfo? MessageBeside(PropertyInfo english)
    {
        var name = english.Name == nameof(Problem.Message) ? Suffix : english.Name + Suffix;
        var found = english.DeclaringType!.GetProperty(name);
        return IsMessage(found) ? found : null;
    }
}
