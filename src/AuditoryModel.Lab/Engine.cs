using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;
using AuditoryModel.Operations;

namespace AuditoryModel.Lab;

/// <summary>What the page's worker calls. Files lie in the worker's memory.</summary>
[SupportedOSPlatform("browser")]
internal static partial class Engine
{
    private const string Folder = "/lab";

    /// <summary>Takes a file for the next call.</summary>
    [JSExport]
    public static void Put(string name, byte[] bytes) => File.WriteAllBytes(Path.GetFileName(name), bytes);

    [JSExport]
    public static string Call(
        string command, string[] names, string[] values,
        [JSMarshalAs<JSType.Function<JSType.Number>>] Action<double> onProgress)
    {
        try
        {
            using var watch = Cores.Watch(CancellationToken.None, new Relay(onProgress));
            return PageCall.Answer(command, names.Zip(values)).ToJsonString();
        }
        finally
        {
            Array.ForEach(Directory.GetFiles(Folder), File.Delete);
        }
    }

    private static void Main() => Directory.SetCurrentDirectory(Directory.CreateDirectory(Folder).FullName);

    private sealed class Relay(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
