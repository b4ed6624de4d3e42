namespace HeatGraph.Tests.Support;

[AttributeUsage(AttributeTargets.Method)]
public sealed class NeedsLinuxAttribute : FactAttribute
{
    public NeedsLinuxAttribute() => Skip = File.Exists("/proc/locks") ? null : "Needs Linux, which tells who holds a lock.";
}
