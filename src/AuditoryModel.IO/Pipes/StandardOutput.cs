namespace AuditoryModel.IO;

/// <summary>The runtime's console streams pass over a broken pipe in silence.</summary>
internal static class StandardOutput
{
    /// <summary>Whether it is a pipe whose reader has left. On Windows that is not known.</summary>
    public static bool IsAbandoned => !OperatingSystem.IsWindows()
        && (Libc.Poll(1, Libc.Events.Writable, 0) & (Libc.Events.Error | Libc.Events.HungUp)) != 0;
}
