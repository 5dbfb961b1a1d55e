using System.Buffers.Binary;
using System.Text;

namespace AuditoryModel.IO;

/// <summary>Writes WAV with the plainest header that the format allows, which every program reads.</summary>
internal static class WavWriter
{
    public const long MaxDataBytes = uint.MaxValue - FloatHeaderBytes;

    private const int IntegerHeaderBytes = 44;
    private const int FloatHeaderBytes = 58;

    public static void Write(Stream stream, Signal signal, int bits)
    {
        if (bits is not (16 or 24 or 32))
            throw new BadInputException(Invariant($"a WAV file has 16, 24 or 32 bits here, not {bits}"));
        int size = bits / 8;
        long dataBytes = 0;
        WriteHeader(stream, signal.SampleRate, channels: 1, bits, dataBytes);
        using (var reader = signal.Open())
        {
            var samples = new float[8192];
            var bytes = new byte[size * samples.Length + sizeof(int)];
            double fullScale = 1L << (bits - 1);
            for (int read; (read = reader.Fill(samples)) > 0;)
            {
                for (int n = 0; n < read; n++)
                {
                    int stored = bits == 32
                        ? BitConverter.SingleToInt32Bits(samples[n])
                        : (int)Math.Clamp(Math.Round(samples[n] * fullScale), -fullScale, fullScale - 1);
                    BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(n * size), stored);
                }

                dataBytes += read * size;
                if (dataBytes > MaxDataBytes)
                    throw new BadInputException("a WAV file holds at most 4 GB; shorten the sound or lower the rate");
                stream.Write(bytes, 0, read * size);
            }
        }

        stream.Write(new byte[dataBytes % 2]);
        stream.Position = 0;
        WriteHeader(stream, signal.SampleRate, channels: 1, bits, dataBytes);
        stream.Seek(0, SeekOrigin.End);
    }

    /// <summary>Samples of 32 bits are floats, whose format has a size field and is followed by a count of frames.</summary>
    public static void WriteHeader(Stream stream, int sampleRate, int channels, int bits, long dataBytes)
    {
        bool isFloat = bits == 32;
        int frameBytes = channels * bits / 8;
        using var writer = new BinaryWriter(stream, Encoding.ASCII, leaveOpen: true);
        writer.Write("RIFF"u8);
        writer.Write((uint)((isFloat ? FloatHeaderBytes : IntegerHeaderBytes) - 8 + dataBytes + dataBytes % 2));
        writer.Write("WAVEfmt "u8);
        writer.Write(isFloat ? 18 : 16);
        writer.Write((short)(isFloat ? 3 : 1));
        writer.Write((short)channels);
        writer.Write(sampleRate);
        writer.Write(sampleRate * frameBytes);
        writer.Write((short)frameBytes);
        writer.Write((short)bits);
        if (isFloat)
        {
            writer.Write((short)0);
            writer.Write("fact"u8);
            writer.Write(sizeof(uint));
            writer.Write((uint)(dataBytes / frameBytes));
        }

        writer.Write("data"u8);
        writer.Write((uint)dataBytes);
    }
}
