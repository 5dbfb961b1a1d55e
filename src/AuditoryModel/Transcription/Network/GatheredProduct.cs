using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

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

    /// <summary>The caller answers for every row plus every term lying within the values.</summary>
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
        for (int row = 0; row < rows.Length; row += RowsAtOnce)
        {
            for (int column = 0; column < step; column += 2)
                AddTile(values, rows.Slice(row, RowsAtOnce), terms, in right[column], ref results[row * step + column]);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private static void AddTile<TLanes>(
        ReadOnlySpan<float> values, ReadOnlySpan<int> rows, ReadOnlySpan<int> terms, in TLanes firstFactor, ref TLanes sums)
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        ref float origin = ref MemoryMarshal.GetReference(values);
        ref float x0 = ref Unsafe.Add(ref origin, rows[0]);
        ref float x1 = ref Unsafe.Add(ref origin, rows[1]);
        ref float x2 = ref Unsafe.Add(ref origin, rows[2]);
        ref float x3 = ref Unsafe.Add(ref origin, rows[3]);
        ref float x4 = ref Unsafe.Add(ref origin, rows[4]);
        ref float x5 = ref Unsafe.Add(ref origin, rows[5]);
        ref TLanes factor = ref Unsafe.AsRef(in firstFactor);
        Pair<TLanes> s0 = default, s1 = default, s2 = default, s3 = default, s4 = default, s5 = default;
        foreach (nint term in terms)
        {
            var pair = new Pair<TLanes>(factor, Unsafe.Add(ref factor, 1));
            s0 = s0.Plus(Unsafe.Add(ref x0, term), pair);
            s1 = s1.Plus(Unsafe.Add(ref x1, term), pair);
            s2 = s2.Plus(Unsafe.Add(ref x2, term), pair);
            s3 = s3.Plus(Unsafe.Add(ref x3, term), pair);
            s4 = s4.Plus(Unsafe.Add(ref x4, term), pair);
            s5 = s5.Plus(Unsafe.Add(ref x5, term), pair);
            factor = ref Unsafe.AddByteOffset(ref factor, Columns * sizeof(float));
        }

        s0.AddTo(ref sums, 0);
        s1.AddTo(ref sums, 1);
        s2.AddTo(ref sums, 2);
        s3.AddTo(ref sums, 3);
        s4.AddTo(ref sums, 4);
        s5.AddTo(ref sums, 5);
    }

    [method: MethodImpl(Jit.Inline)]
    private readonly struct Pair<TLanes>(TLanes low, TLanes high)
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        private readonly TLanes low = low;
        private readonly TLanes high = high;

        [MethodImpl(Jit.Inline)]
        public Pair<TLanes> Plus(float value, Pair<TLanes> factor)
        {
            var all = TLanes.All(value);
            return new(TLanes.MulAdd(all, factor.low, low), TLanes.MulAdd(all, factor.high, high));
        }

        [MethodImpl(Jit.Inline)]
        public void AddTo(ref TLanes sums, int row)
        {
            ref TLanes first = ref Unsafe.AddByteOffset(ref sums, row * Columns * sizeof(float));
            first += low;
            Unsafe.Add(ref first, 1) += high;
        }
    }
}
