using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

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
        // Format 1.0: the magic string, the version and the header's length, with the data aligned to 64 bytes.
        const int HeaderLength = 118;
        string header = Invariant(
            $"{{'descr': '<f4', 'fortran_order': False, 'shape': ({cochleagram.FrameCount}, {cochleagram.ChannelsHz.Count}), }}");
        stream.Write([0x93, .. "NUMPY"u8, 1, 0, HeaderLength, 0]);
        stream.Write(Encoding.ASCII.GetBytes(header.PadRight(HeaderLength - 1) + "\n"));
        cochleagram.Read((_, levelsDb) => stream.Write(MemoryMarshal.AsBytes(levelsDb)));
    });
}
