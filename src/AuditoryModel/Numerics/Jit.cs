using System.Runtime.CompilerServices;

namespace AuditoryModel;

internal static class Jit
{
    /// <summary>
    /// For hot loops: compile them fully at once, since a command is over before they would be promoted, and keep them out of
    /// their callers, where the inliner's budget runs out and every vector operation becomes a call.
    /// </summary>
    public const MethodImplOptions Kernel = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    /// <summary>For the small steps of those loops. The browser's interpreter inlines almost nothing unasked.</summary>
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
}
