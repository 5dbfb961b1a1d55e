namespace AuditoryModel.Tests;

/// <summary>What a test needs beyond the SDK. Without it the test is skipped, and the run says why.</summary>
public enum Needs
{
    SharedData,
    Ffmpeg,
    Bash,
}

public sealed class FactNeedingAttribute : FactAttribute
{
    public FactNeedingAttribute(params Needs[] needs) => Skip = Reason(needs);

    internal static string? Reason(Needs[] needs) => needs.Select(need => need switch
    {
        Needs.SharedData when !Directory.Exists(Repository.Shared("data")) => "needs the data in ../shared",
        Needs.Ffmpeg when !IsOnPath("ffmpeg") => "needs ffmpeg",
        Needs.Bash when OperatingSystem.IsWindows() || !IsOnPath("bash") => "needs bash",
        _ => null,
    }).FirstOrDefault(reason => reason is not null);

    private static bool IsOnPath(string program) => (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator)
        .Any(folder => File.Exists(Path.Combine(folder, program)) || File.Exists(Path.Combine(folder, program + ".exe")));
}

public sealed class TheoryNeedingAttribute : TheoryAttribute
{
    public TheoryNeedingAttribute(params Needs[] needs) => Skip = FactNeedingAttribute.Reason(needs);
}
