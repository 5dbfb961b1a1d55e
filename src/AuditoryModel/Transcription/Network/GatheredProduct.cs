using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace AuditoryModel;

/// <summary>
/// A matrix product whose left factor is picked out of a buffer, which makes it a convolution of any shape:
/// <c>sums[r, c] += Σ values[rows[r] + terms[t]] · factors[t, c]</c>.
/// </summary>
internal static class GatheredProduct
{
    public const int Columns = 32;

    /// <summary>The number of rows is a multiple of this. Six rows of two vectors fill the registers of AVX2.</summary>
    public const int RowsAtOnce = 6;

    /// <summary>Terms are looked at together where this many lie side by side.</summary>
    private const int Run = 32;

    /// <summary>For each byte, the places of its ones, followed by those of its zeros.</summary>
    private static readonly Vector128<ushort>[] SetBits =
    [
        .. from bits in Enumerable.Range(0, 256)
           let places = Enumerable.Range(0, 8).OrderBy(place => ~bits >> place & 1)
           select Vector128.Create([.. places.Select(place => (ushort)place)]),
    ];

    /// <summary>
    /// The caller answers for every row plus every term lying within the values. Terms that are 0 in all the rows at hand are
    /// passed over, which after a rectifier is two in five.
    /// </summary>
    public static void Add(
        VectorWidth width, ReadOnlySpan<float> values, ReadOnlySpan<int> rows, ReadOnlySpan<int> terms,
        ReadOnlySpan<float> factors, Span<float> sums)
    {
        switch (width)
        {
            case VectorWidth.Bits512:
                Add<Lanes512<float>>(values, rows, terms, factors, sums);
                break;
            case VectorWidth.Bits256:
                Add<Lanes256<float>>(values, rows, terms, factors, sums);
                break;
            default:
                Add<Lanes128<float>>(values, rows, terms, factors, sums);
                break;
        }
    }

    private static void Add<TLanes>(
        ReadOnlySpan<float> values, ReadOnlySpan<int> rows, ReadOnlySpan<int> terms, ReadOnlySpan<float> factors,
        Span<float> sums)
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        int step = Columns * sizeof(float) / Unsafe.SizeOf<TLanes>();
        var right = MemoryMarshal.Cast<float, TLanes>(factors[..(terms.Length * Columns)]);
        var results = MemoryMarshal.Cast<float, TLanes>(sums[..(rows.Length * Columns)]);
        Span<ushort> chosen = stackalloc ushort[terms.Length];
        bool isInRuns = terms.Length % Run == 0;
        for (int t = 0; t < terms.Length; t++)
        {
            chosen[t] = checked((ushort)t);
            isInRuns &= t % Run == 0 || terms[t] == terms[t - 1] + 1;
        }

        for (int row = 0; row < rows.Length; row += RowsAtOnce)
        {
            var tile = rows.Slice(row, RowsAtOnce);
            var live = isInRuns ? chosen[..ChooseLive(values, tile, terms, chosen)] : chosen;
            for (int column = 0; column < step; column += 2)
                AddTile(values, tile, terms, live, in right[column], ref results[row * step + column]);
        }
    }

    /// <summary>Writes the numbers of the terms that are not 0 in every row, without a branch, and returns how many.</summary>
    [MethodImpl(Jit.Kernel)]
    private static int ChooseLive(ReadOnlySpan<float> values, ReadOnlySpan<int> rows, ReadOnlySpan<int> terms, Span<ushort> live)
    {
        ref int origin = ref Unsafe.As<float, int>(ref MemoryMarshal.GetReference(values));
        nint row0 = rows[0], row1 = rows[1], row2 = rows[2], row3 = rows[3], row4 = rows[4], row5 = rows[5];
        var setBits = SetBits.AsSpan(0, 256);
        int count = 0;
        for (int start = 0; start < terms.Length; start += Run)
        {
            ref int run = ref Unsafe.Add(ref origin, terms[start]);
            uint zeros = 0;
            for (int lane = 0; lane < Run; lane += Vector<int>.Count)
            {
                ref int first = ref Unsafe.Add(ref run, lane);
                var any = At(ref first, row0) | At(ref first, row1) | At(ref first, row2)
                    | At(ref first, row3) | At(ref first, row4) | At(ref first, row5);
                zeros |= Simd.Bits(Vector.Equals(any, Vector<int>.Zero)) << lane;
            }

            for (int eight = 0; eight < Run; eight += 8)
            {
                byte bits = (byte)(~zeros >> eight);
                (setBits[bits] + Vector128.Create((ushort)(start + eight))).CopyTo(live[count..]);
                count += BitOperations.PopCount(bits);
            }
        }

        return count;

        [MethodImpl(Jit.Inline)]
        static Vector<int> At(ref int first, nint offset) => Vector.LoadUnsafe(ref Unsafe.Add(ref first, offset));
    }

    [MethodImpl(Jit.Kernel)]
    private static void AddTile<TLanes>(
        ReadOnlySpan<float> values, ReadOnlySpan<int> rows, ReadOnlySpan<int> terms, ReadOnlySpan<ushort> live,
        in TLanes firstFactor, ref TLanes sums)
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        ref float origin = ref MemoryMarshal.GetReference(values);
        ref float x0 = ref Unsafe.Add(ref origin, rows[0]);
        ref float x1 = ref Unsafe.Add(ref origin, rows[1]);
        ref float x2 = ref Unsafe.Add(ref origin, rows[2]);
        ref float x3 = ref Unsafe.Add(ref origin, rows[3]);
        ref float x4 = ref Unsafe.Add(ref origin, rows[4]);
        ref float x5 = ref Unsafe.Add(ref origin, rows[5]);
        Pair<TLanes> s0 = default, s1 = default, s2 = default, s3 = default, s4 = default, s5 = default;
        ref int firstTerm = ref MemoryMarshal.GetReference(terms);
        foreach (nint number in live)
        {
            nint term = Unsafe.Add(ref firstTerm, number);
            ref TLanes factor = ref Unsafe.AddByteOffset(ref Unsafe.AsRef(in firstFactor), number * Columns * sizeof(float));
            TLanes low = factor, high = Unsafe.Add(ref factor, 1);
            s0.Add(TLanes.All(Unsafe.Add(ref x0, term)), low, high);
            s1.Add(TLanes.All(Unsafe.Add(ref x1, term)), low, high);
            s2.Add(TLanes.All(Unsafe.Add(ref x2, term)), low, high);
            s3.Add(TLanes.All(Unsafe.Add(ref x3, term)), low, high);
            s4.Add(TLanes.All(Unsafe.Add(ref x4, term)), low, high);
            s5.Add(TLanes.All(Unsafe.Add(ref x5, term)), low, high);
        }

        s0.AddTo(ref sums, 0);
        s1.AddTo(ref sums, 1);
        s2.AddTo(ref sums, 2);
        s3.AddTo(ref sums, 3);
        s4.AddTo(ref sums, 4);
        s5.AddTo(ref sums, 5);
    }

    private struct Pair<TLanes>
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        private TLanes low;
        private TLanes high;

        [MethodImpl(Jit.Inline)]
        public void Add(TLanes value, TLanes lowFactor, TLanes highFactor)
        {
            low = TLanes.MulAdd(value, lowFactor, low);
            high = TLanes.MulAdd(value, highFactor, high);
        }

        [MethodImpl(Jit.Inline)]
        public readonly void AddTo(ref TLanes sums, int row)
        {
            ref TLanes first = ref Unsafe.AddByteOffset(ref sums, row * Columns * sizeof(float));
            first += low;
            Unsafe.Add(ref first, 1) += high;
        }
    }
}
