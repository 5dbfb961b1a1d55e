using System.Runtime.CompilerServices;

namespace AuditoryModel.Cli;

/// <summary>Most of a short run goes on compiling the ear's code, which a second core can do while the options are read.</summary>
internal static class WarmUp
{
    public static void Start(string[] args)
    {
        bool listens = args is ["consonance" or "curve" or "pitch" or "cochleagram" or "track" or "batch", ..];
        if (listens && RuntimeFeature.IsDynamicCodeCompiled && Environment.ProcessorCount > 1 && !Array.Exists(args, IsThreadCap))
            new Thread(Listen) { IsBackground = true }.Start();
    }

    private static bool IsThreadCap(string arg) => arg.StartsWith("--threads", StringComparison.Ordinal);

    private static void Listen() => _ = BeatSpectrum.Of(Sound.Of(Chord.FromHz(440), Timbre.Saw, seconds: 0.3));
}
