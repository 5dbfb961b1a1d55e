using System.Buffers.Binary;
using System.Text;

namespace AuditoryModel.IO;

/// <summary>Writes mono WAV with the plain 44-byte header that every program reads.</summary>
internal static class WavWriter
{
    private const int HeaderBytes = 44;

    public static void Write(Stream stream, Signal signal, int bits)
    {
        if (bits is not (16 or 24 or 32))
            throw new BadInputException(Invariant($"a WAV file has 16, 24 or 32 bits here, not {bits}"));
        int size = bits / 8;
        long dataBytes = 0;
        stream.Write(new byte[HeaderBytes]);
        using (var reader = signal.Open())
        {
            var samples = new float[8192];
            var bytes = new byte[size * samples.Length + sizeof(int)];
            double fullScale = 1L << (bits - 1);
            for (int read; (read = reader.Read(samples)) > 0;)
            {
                for (int n = 0; n < read; n++)
                {
                    int stored = bits == 32
                        ? BitConverter.SingleToInt32Bits(samples[n])
                        : (int)Math.Clamp(Math.Round(samples[n] * fullScale), -fullScale, fullScale - 1);
                    BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(n * size), stored);
                }

                if ((dataBytes += read * size) > uint.MaxValue - HeaderBytes)
                    throw new BadInputException("a WAV file holds at most 4 GB; shorten the sound or lower the rate");
                stream.Write(bytes, 0, read * size);
            }
        }

        using var writer = new BinaryWriter(stream, Encoding.ASCII, leaveOpen: true);
        writer.Write(new byte[dataBytes % 2]);
        stream.Position = 0;
        writer.Write("RIFF"u8);
        writer.Write((uint)(HeaderBytes - 8 + dataBytes + dataBytes % 2));
        writer.Write("WAVEfmt "u8);
        writer.Write(16);
        writer.Write((short)(bits == 32 ? 3 : 1));
        writer.Write((short)1);
        writer.Write(signal.SampleRate);
        writer.Write(signal.SampleRate * size);
        writer.Write((short)size);
        writer.Write((short)bits);
        writer.Write("data"u8);
        writer.Write((uint)dataBytes);
        stream.Seek(0, SeekOrigin.End);
    }
}
