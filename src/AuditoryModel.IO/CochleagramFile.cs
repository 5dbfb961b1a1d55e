using System.Globalization;
using System.Runtime.InteropServices;

namespace AuditoryModel.IO;

/// <summary>Writes a cochleagram as a matrix of dB values, one row per frame and one column per channel, lowest first.</summary>
public static class CochleagramFile
{
    /// <summary>CSV: a <c>time_s</c> column, then one column per channel, headed by its centre in Hz.</summary>
    public static void WriteCsv(string path, Cochleagram cochleagram) => OutputFile.WriteText(path, writer =>
    {
        writer.WriteLine("time_s," + string.Join(',', cochleagram.ChannelsHz.Select(hz => Invariant($"{hz:0.00}"))));
        cochleagram.Read((seconds, levelsDb) =>
        {
            Span<char> cell = stackalloc char[32];
            seconds.TryFormat(cell, out int length, "0.######", CultureInfo.InvariantCulture);
            writer.Write(cell[..length]);
            foreach (float level in levelsDb)
            {
                level.TryFormat(cell, out length, "F2", CultureInfo.InvariantCulture);
                writer.Write(',');
                writer.Write(cell[..length]);
            }

            writer.WriteLine();
        });
    });

    /// <summary>NumPy's <c>.npy</c>: float32 with the shape (frames, channels).</summary>
    public static void WriteNpy(string path, Cochleagram cochleagram) => OutputFile.Write(path, stream =>
    {
        NpyFile.WriteHeader(stream, cochleagram.FrameCount, cochleagram.ChannelsHz.Count);
        cochleagram.Read((_, levelsDb) => stream.Write(MemoryMarshal.AsBytes(levelsDb)));
    });
}
