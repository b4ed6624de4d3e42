using System.Reflection;
using Xunit.Sdk;

namespace HeatGraph.Tests.Support;

public enum Engine
{
    Sqlite,
    Postgres,
}

[AttributeUsage(AttributeTargets.Method)]
public sealed class SqliteAttribute : DataAttribute
{
    public override IEnumerable<object[]> GetData(MethodInfo testMethod) => [[Engine.Sqlite]];
}

[AttributeUsage(AttributeTargets.Method)]
public sealed class PostgresAttribute : DataAttribute
{
    public PostgresAttribute() => Skip = Site.PostgresServer is null ? "Needs PostgreSQL: set HEATGRAPH_TEST_POSTGRES, as .ci/run does." : null;

    public override IEnumerable<object[]> GetData(MethodInfo testMethod) => [[Engine.Postgres]];
}
