using System.Linq.Expressions;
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

    /// <summary>Whatever says why something could not be done is called errors. Release 0.1 had other names too, which stay.</summary>
    public static void ErrorsInPlaceOf<T>(this IObjectTypeDescriptor<T> type, Expression<Func<T, IReadOnlyList<Problem>?>> released)
    {
        var read = released.Compile();
        type.Field(released).Deprecated("Use errors.");
        type.Field("errors").Description("What stands in the way, and how to mend it; else empty.")
            .Type<NonNullType<ListType<NonNullType<ObjectType<Problem>>>>>()
            .Resolve(context => read(context.Parent<T>()));
    }
}
