using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel.IO;

/// <summary>Reads a stream bit by bit, most significant first, and keeps FLAC's CRC-16 of the bytes read.</summary>
internal sealed class FlacBits(Stream stream)
{
    private static readonly ushort[] CrcTable = MakeCrcTable();
    private readonly byte[] buffer = new byte[(1 << 15) + sizeof(ulong)];
    private int filled;
    private int position;
    private int checkedBytes;
    private int crc;

    /// <summary>Whether a whole byte is left.</summary>
    public bool HasMore
    {
        get
        {
            Peek();
            return position + 8 <= 8 * filled;
        }
    }

    /// <summary>Where in the stream the next byte is.</summary>
    public long Offset => stream.Position - filled + (position >> 3);

    /// <summary>Reads up to 36 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Unsigned(int count) => (long)(Take(count) >> 1 >> (63 - count));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Signed(int count) => count == 0 ? 0 : (long)Take(count) >> (64 - count);

    /// <summary>Counts zeros up to the next one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Unary()
    {
        for (long zeros = 0; ; zeros += 32)
        {
            int run = BitOperations.LeadingZeroCount(Peek());
            Advance(Math.Min(run + 1, 32));
            if (run < 32)
                return zeros + run;
        }
    }

    /// <summary>Reads signed Rice codes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Rice(int parameter, Span<long> values)
    {
        for (int n = RiceAtHand(parameter, values); n < values.Length; n += RiceAtHand(parameter, values[n..]))
            values[n++] = Unfold(Unary() << parameter | Unsigned(parameter));
    }

    public void AlignToByte() => position = (position + 7) & ~7;

    /// <summary>The CRC of the bytes since the last call. A frame that ends with its own CRC gives 0.</summary>
    public int TakeCrc()
    {
        UpdateCrc();
        (int result, crc) = (crc, 0);
        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Unfold(long folded) => folded >> 1 ^ -(folded & 1);

    /// <summary>The remainder of each byte, then of each byte followed by one zero byte, and so on up to seven.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ushort[] MakeCrcTable()
    {
        var table = new ushort[8 * 256];
        for (int value = 0; value < table.Length; value++)
        {
            int remainder = value < 256 ? value << 8 : table[value - 256];
            for (int bit = 0; bit < 8; bit++)
                remainder = remainder << 1 ^ (remainder >> 15 & 1) * 0x8005;
            table[value] = (ushort)remainder;
        }

        return table;
    }

    /// <summary>Reads codes while each lies within one word of the buffer, and returns their number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int RiceAtHand(int parameter, Span<long> values)
    {
        const int WordBits = 56;
        var bytes = buffer.AsSpan(0, filled);
        int at = position;
        int n = 0;
        while (n < values.Length && (at >> 3) + sizeof(ulong) <= bytes.Length)
        {
            ulong word = BinaryPrimitives.ReadUInt64BigEndian(bytes[(at >> 3)..]) << (at & 7);
            int used = 0;
            for (; n < values.Length; n++)
            {
                int zeros = BitOperations.LeadingZeroCount(word);
                int length = zeros + 1 + parameter;
                if (used + length > WordBits)
                    break;

                // The code's leading one counts for one run of zeros.
                values[n] = Unfold((long)(word >> (64 - length)) + ((long)(zeros - 1) << parameter));
                word <<= length;
                used += length;
            }

            if (used == 0)
                break;
            at += used;
        }

        position = at;
        return n;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Take(int count)
    {
        ulong bits = Peek();
        Advance(count);
        return bits;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Peek()
    {
        if ((position >> 3) + sizeof(ulong) > filled)
            Refill();
        return BinaryPrimitives.ReadUInt64BigEndian(buffer.AsSpan(position >> 3)) << (position & 7);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Advance(int count)
    {
        if ((position += count) > 8 * filled)
            throw new EndOfStreamException();
    }

    private void Refill()
    {
        UpdateCrc();
        buffer.AsSpan(checkedBytes..filled).CopyTo(buffer);
        (filled, position, checkedBytes) = (filled - checkedBytes, position & 7, 0);
        filled += stream.ReadAtLeast(buffer.AsSpan(filled..^sizeof(ulong)), sizeof(ulong), throwOnEndOfStream: false);
        buffer.AsSpan(filled, sizeof(ulong)).Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateCrc()
    {
        var (table, sum) = (CrcTable, crc);
        var bytes = buffer.AsSpan(checkedBytes..(position >> 3));
        for (; bytes.Length >= 8; bytes = bytes[8..])
        {
            int later = table[5 * 256 + bytes[2]] ^ table[4 * 256 + bytes[3]] ^ table[3 * 256 + bytes[4]]
                ^ table[2 * 256 + bytes[5]] ^ table[256 + bytes[6]] ^ table[bytes[7]];
            sum = later ^ table[7 * 256 + (sum >> 8 ^ bytes[0])] ^ table[6 * 256 + (sum & 0xFF ^ bytes[1])];
        }

        foreach (byte value in bytes)
            sum = (sum << 8 ^ table[sum >> 8 ^ value]) & 0xFFFF;
        (crc, checkedBytes) = (sum, position >> 3);
    }
}
