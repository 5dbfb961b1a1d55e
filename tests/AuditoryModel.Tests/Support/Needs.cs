namespace AuditoryModel.Tests;

/// <summary>What a test needs beyond the SDK. Without it the test is skipped, and the run says why.</summary>
public enum Needs
{
    SharedData,
    Ffmpeg,
    Bash,
    Perl,
    Links,
    Unix,
    Linux,
}

public sealed class FactNeedingAttribute : FactAttribute
{
    public FactNeedingAttribute(params Needs[] needs) => Skip = Reason(needs);

    internal static string? Reason(Needs[] needs) => needs.Select(need => need switch
    {
        Needs.SharedData when !Directory.Exists(Repository.Shared("data")) => "needs the data in ../shared",
        Needs.Ffmpeg when !IsOnPath("ffmpeg") => "needs ffmpeg",
        Needs.Bash when OperatingSystem.IsWindows() || !IsOnPath("bash") => "needs bash on Unix",
        Needs.Perl when !IsOnPath("perl") => "needs perl",
        Needs.Links when !CanLink() => "needs the right to make symbolic links",
        Needs.Unix when OperatingSystem.IsWindows() => "needs Unix",
        Needs.Linux when !OperatingSystem.IsLinux() => "needs Linux",
        _ => null,
    }).FirstOrDefault(reason => reason is not null);

    /// <summary>Windows allows it only to administrators and in developer mode.</summary>
    private static bool CanLink()
    {
        var folder = Directory.CreateTempSubdirectory("auditory-test-");
        try
        {
            return File.CreateSymbolicLink(Path.Combine(folder.FullName, "link"), "target").LinkTarget is not null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static bool IsOnPath(string program) => (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator)
        .Any(folder => File.Exists(Path.Combine(folder, program)) || File.Exists(Path.Combine(folder, program + ".exe")));
}

public sealed class TheoryNeedingAttribute : TheoryAttribute
{
    public TheoryNeedingAttribute(params Needs[] needs) => Skip = FactNeedingAttribute.Reason(needs);
}
