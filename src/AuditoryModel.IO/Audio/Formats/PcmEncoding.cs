using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using NAudio.Codecs;

namespace AuditoryModel.IO;

internal enum PcmKind
{
    Signed,
    Unsigned,
    Float,
    MuLaw,
    ALaw,
}

/// <summary>How one uncompressed sample is stored. Integers narrower than their container sit in its high bits.</summary>
internal readonly record struct PcmEncoding(PcmKind Kind, int Bytes, bool BigEndian = false)
{
    public bool IsValid => Kind switch
    {
        PcmKind.Signed => Bytes is >= 1 and <= 8,
        PcmKind.Float => Bytes is 4 or 8,
        _ => Bytes == 1,
    };

    /// <summary>Converts <paramref name="bytes"/>, which may be reordered in place, to floats.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Decode(Span<byte> bytes, Span<float> samples)
    {
        for (int n = 0; BigEndian && n < bytes.Length; n += Bytes)
            bytes.Slice(n, Bytes).Reverse();

        if (Kind == PcmKind.Signed && Bytes == 2)
        {
            DecodeShorts(MemoryMarshal.Cast<byte, short>(bytes), samples);
        }
        else if (Kind == PcmKind.Signed && Bytes >= 3)
        {
            // The top four bytes of each sample hold more than a float can.
            for (int n = 0, end = Bytes; n < samples.Length; n++, end += Bytes)
            {
                int top = end >= 4
                    ? BinaryPrimitives.ReadInt32LittleEndian(bytes[(end - 4)..])
                    : bytes[0] << 8 | bytes[1] << 16 | bytes[2] << 24;
                samples[n] = (Bytes == 3 ? top & ~0xFF : top) * (1f / 2147483648);
            }
        }
        else if (Kind == PcmKind.Float && Bytes == 4)
        {
            MemoryMarshal.Cast<byte, float>(bytes).CopyTo(samples);
        }
        else
        {
            DecodeOthers(bytes, samples);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void DecodeShorts(ReadOnlySpan<short> shorts, Span<float> samples)
    {
        int n = 0;
        for (; n <= shorts.Length - Vector<short>.Count; n += Vector<short>.Count)
        {
            Vector.Widen(new Vector<short>(shorts[n..]), out var low, out var high);
            (Vector.ConvertToSingle(low) * (1f / 32768)).CopyTo(samples[n..]);
            (Vector.ConvertToSingle(high) * (1f / 32768)).CopyTo(samples[(n + Vector<float>.Count)..]);
        }

        for (; n < shorts.Length; n++)
            samples[n] = shorts[n] / 32768f;
    }

    private void DecodeOthers(ReadOnlySpan<byte> bytes, Span<float> samples)
    {
        for (int n = 0; n < samples.Length; n++)
        {
            samples[n] = Kind switch
            {
                PcmKind.Float => (float)BinaryPrimitives.ReadDoubleLittleEndian(bytes[(8 * n)..]),

                // G.711 has two codes for zero, and NAudio gives -1 for the negative one.
                PcmKind.MuLaw when bytes[n] == 0x7F => 0,
                PcmKind.MuLaw => MuLawDecoder.MuLawToLinearSample(bytes[n]) / 32768f,
                PcmKind.ALaw => ALawDecoder.ALawToLinearSample(bytes[n]) / 32768f,
                PcmKind.Unsigned => (bytes[n] - 128) / 128f,
                _ => (sbyte)bytes[n] / 128f,
            };
        }
    }
}
