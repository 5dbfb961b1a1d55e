namespace AuditoryModel.IO;

/// <summary>The runtime's console streams pass over a broken pipe in silence.</summary>
internal static class StandardOutput
{
    /// <summary>Whether it is a pipe whose reader has left. Windows knows that after a write to <see cref="Open"/>.</summary>
    public static bool IsAbandoned => OperatingSystem.IsWindows()
        ? WindowsOutput.IsAbandoned
        : (Libc.Poll(1, Libc.Events.Writable, 0) & (Libc.Events.Error | Libc.Events.HungUp)) != 0;

    public static Stream Open() =>
        OperatingSystem.IsWindows() && Console.IsOutputRedirected ? new WindowsOutput() : Console.OpenStandardOutput();
}
