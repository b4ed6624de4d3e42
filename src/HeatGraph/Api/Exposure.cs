using System.Reflection;
using HotChocolate.Execution.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace HeatGraph.Api;

/// <summary>Puts pricing types into the schema as they are, so that one doc comment describes a thing to programmers and to clients.</summary>
internal static class Exposure
{
    /// <summary>Exposes a type's properties, and none of its methods.</summary>
    public static IRequestExecutorBuilder Expose<T>(this IRequestExecutorBuilder schema, params string[] except) =>
        schema.Expose<T>(_ => { }, except);

    public static IRequestExecutorBuilder Expose<T>(
        this IRequestExecutorBuilder schema, Action<IObjectTypeDescriptor<T>> more, params string[] except) =>
        schema.AddObjectType<T>(type =>
        {
            type.BindFieldsExplicitly();
            foreach (var property in typeof(T).GetProperties(BindingFlags.Public | BindingFlags.Instance).Where(each => !except.Contains(each.Name)))
            {
                type.Field(property);
            }

            more(type);
        });
}
