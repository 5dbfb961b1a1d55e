using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Wasm;

namespace AuditoryModel;

/// <summary>
/// Functions of vectors. The browser's interpreter runs the framework's own ten to a hundred times slower than these, which
/// are also quicker on a processor, since they leave out the special cases.
/// </summary>
internal static class Simd
{
    /// <summary>Adding this rounds a float to a whole number, which then stands in its lowest bits.</summary>
    private const float Rounder = 3 << 22;
    private const int MantissaBits = 23;
    private const float Ln2 = 0.6931472f;

    /// <summary>The same three for a double.</summary>
    private const double LongRounder = 3L << 51;
    private const int LongMantissaBits = 52;
    private const double LongLn2 = 0.6931471805599453;

    /// <summary><c>a·b + c</c>, fused where the processor can.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector<float> MulAdd(Vector<float> a, Vector<float> b, Vector<float> c) =>
        PackedSimd.IsSupported ? a * b + c : Vector.MultiplyAddEstimate(a, b, c);

    [MethodImpl(Jit.Inline)]
    public static Vector<double> MulAdd(Vector<double> a, Vector<double> b, Vector<double> c) =>
        PackedSimd.IsSupported ? a * b + c : Vector.MultiplyAddEstimate(a, b, c);

    /// <summary>A bit for each lane of a comparison, the first lane lowest.</summary>
    [MethodImpl(Jit.Inline)]
    public static uint Bits(Vector<int> mask) => Vector<int>.Count switch
    {
        4 => mask.AsVector128().ExtractMostSignificantBits(),
        8 => mask.AsVector256().ExtractMostSignificantBits(),
        _ => (uint)mask.AsVector512().ExtractMostSignificantBits(),
    };

    /// <summary>To 13 figures, up to 709, and 0 below -700: a power of two, times a Padé approximant for the rest.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector<double> Exp(Vector<double> x)
    {
        if (PackedSimd.IsSupported)
            return Vector128.Create(Math.Exp(x[0]), Math.Exp(x[1])).AsVector();
        var rounded = MulAdd(x, new(1 / LongLn2), new(LongRounder));
        var rest = MulAdd(rounded - new Vector<double>(LongRounder), new(-LongLn2), x);
        var square = rest * rest;
        var even = Cubic(square, 665280, 75600, 840, 1);
        var odd = rest * MulAdd(square, MulAdd(square, new(42), new(10080)), new(332640));
        var bits = ((even + odd) / (even - odd)).As<double, long>() + (rounded.As<double, long>() << LongMantissaBits);
        return (bits & Vector.GreaterThan(x, new(-700))).As<long, double>();
    }

    /// <summary>To 13 figures, of normal positive numbers: the exponent, plus a Padé approximant of artanh for the rest.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector<double> Log(Vector<double> x)
    {
        if (PackedSimd.IsSupported)
            return Vector128.Create(Math.Log(x[0]), Math.Log(x[1])).AsVector();
        const long RootOfHalf = 0x3FE6A09E667F3BCD;
        var rounder = new Vector<double>(LongRounder);
        var exponent = (x.As<double, long>() - new Vector<long>(RootOfHalf)) >> LongMantissaBits;
        var rest = (x.As<double, long>() - (exponent << LongMantissaBits)).As<long, double>();
        var ratio = (rest - Vector<double>.One) / (rest + Vector<double>.One);
        var square = ratio * ratio;
        var artanh = ratio * Cubic(square, 15015, -19250, 5943, -256) / Cubic(square, 15015, -24255, 11025, -1225);
        return MulAdd((exponent + rounder.As<double, long>()).As<long, double>() - rounder, new(LongLn2), artanh + artanh);
    }

    /// <summary>To six figures, up to 88, and never below e^-80: a power of two, times the series for the rest.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector<float> Exp(Vector<float> x)
    {
        x = Vector.MaxNative(x, new(-80));
        var rounded = MulAdd(x, new(1 / Ln2), new(Rounder));
        var rest = MulAdd(rounded - new Vector<float>(Rounder), new(-Ln2), x);
        var sum = MulAdd(rest, new(1f / 720), new(1f / 120));
        sum = MulAdd(rest, sum, new(1f / 24));
        sum = MulAdd(rest, sum, new(1f / 6));
        sum = MulAdd(rest, sum, new(1f / 2));
        sum = MulAdd(rest, sum, new(1f));
        sum = MulAdd(rest, sum, new(1f));
        return (sum.As<float, int>() + (rounded.As<float, int>() << MantissaBits)).As<int, float>();
    }

    /// <summary>The cosine of an angle in turns, to six decimals: the series of a sine, a quarter turn away.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector<float> CosTurns(Vector<float> turns)
    {
        var whole = turns + new Vector<float>(Rounder) - new Vector<float>(Rounder);
        var x = MulAdd(Vector.Abs(turns - whole), new(-MathF.Tau), new(MathF.PI / 2));
        var square = x * x;
        var sum = MulAdd(square, new(-1f / 39916800), new(1f / 362880));
        sum = MulAdd(square, sum, new(-1f / 5040));
        sum = MulAdd(square, sum, new(1f / 120));
        sum = MulAdd(square, sum, new(-1f / 6));
        return MulAdd(square * x, sum, x);
    }

    /// <summary>To six figures, of normal positive numbers: the exponent, plus the series of artanh for what is left.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector<float> Log(Vector<float> x)
    {
        const int RootOfHalf = 0x3F3504F3;
        var rounder = new Vector<float>(Rounder);
        var exponent = (x.As<float, int>() - new Vector<int>(RootOfHalf)) >> MantissaBits;
        var rest = (x.As<float, int>() - (exponent << MantissaBits)).As<int, float>();
        var ratio = (rest - new Vector<float>(1)) / (rest + new Vector<float>(1));
        var square = ratio * ratio;
        var sum = MulAdd(square, new(2f / 7), new(2f / 5));
        sum = MulAdd(square, sum, new(2f / 3));
        sum = MulAdd(square, sum, new(2f));
        return MulAdd((exponent + rounder.As<float, int>()).As<int, float>() - rounder, new(Ln2), ratio * sum);
    }

    [MethodImpl(Jit.Inline)]
    private static Vector<double> Cubic(Vector<double> x, double constant, double linear, double square, double cube) =>
        MulAdd(x, MulAdd(x, MulAdd(x, new(cube), new(square)), new(linear)), new(constant));
}
