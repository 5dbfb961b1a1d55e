using System.Text;
using AuditoryModel.IO;

namespace AuditoryModel.Cli;

/// <summary>Text for the standard streams: UTF-8, but UTF-16 for a Windows console, which shows that in any code page.</summary>
internal static class StandardWriters
{
    public static TextWriter Output() => Open(StandardOutput.Open, OperatingSystem.IsWindows() && !Console.IsOutputRedirected);

    public static TextWriter Error()
    {
        var writer = Open(Console.OpenStandardError, OperatingSystem.IsWindows() && !Console.IsErrorRedirected);
        writer.AutoFlush = true;
        return writer;
    }

    private static StreamWriter Open(Func<Stream> open, bool isWindowsConsole)
    {
        Encoding encoding = isWindowsConsole ? new UnicodeEncoding(false, byteOrderMark: false) : new UTF8Encoding(false);

        // For this encoding alone the runtime leaves the code page as it is, and opens streams that write wide characters.
        if (isWindowsConsole)
            Console.OutputEncoding = encoding;
        return new(open(), encoding, 1 << 14) { NewLine = "\n" };
    }
}
