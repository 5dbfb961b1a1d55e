using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Wasm;

namespace AuditoryModel;

/// <summary>
/// A SIMD vector of float or double. Kernels are written once against it and compiled for each width;
/// <c>Vector&lt;T&gt;</c> would stay at 256 bits where 512 are available.
/// </summary>
internal interface ILanes<TSelf, T>
    where TSelf : unmanaged, ILanes<TSelf, T>
{
    /// <summary>The sum of the lanes.</summary>
    T Sum { get; }

    static abstract TSelf operator +(TSelf a, TSelf b);

    static abstract TSelf operator -(TSelf a, TSelf b);

    static abstract TSelf operator *(TSelf a, TSelf b);

    static abstract TSelf operator /(TSelf a, TSelf b);

    /// <summary>One value in every lane.</summary>
    static abstract TSelf All(T value);

    /// <summary>Consecutive values from any address. The caller answers for the bounds.</summary>
    static abstract TSelf Load(ref readonly T first);

    /// <summary><c>a·b + c</c>, fused where the processor can.</summary>
    static abstract TSelf MulAdd(TSelf a, TSelf b, TSelf c);

    static abstract TSelf Max(TSelf a, TSelf b);

    static abstract TSelf Sqrt(TSelf a);

    /// <summary>For floats: each lane takes the lane of <paramref name="a"/> that its index names, which must exist.</summary>
    static abstract TSelf Permute(TSelf a, ref readonly int firstIndex);
}

internal readonly struct Lanes512<T>(Vector512<T> value) : ILanes<Lanes512<T>, T>
{
    private readonly Vector512<T> value = value;

    public T Sum
    {
        [MethodImpl(Jit.Inline)]
        get => new Lanes256<T>(value.GetLower() + value.GetUpper()).Sum;
    }

    public static Lanes512<T> operator +(Lanes512<T> a, Lanes512<T> b) => new(a.value + b.value);

    public static Lanes512<T> operator -(Lanes512<T> a, Lanes512<T> b) => new(a.value - b.value);

    public static Lanes512<T> operator *(Lanes512<T> a, Lanes512<T> b) => new(a.value * b.value);

    public static Lanes512<T> operator /(Lanes512<T> a, Lanes512<T> b) => new(a.value / b.value);

    public static Lanes512<T> All(T value) => new(Vector512.Create(value));

    public static Lanes512<T> Load(ref readonly T first) => new(Vector512.LoadUnsafe(in first));

    [MethodImpl(Jit.Inline)]
    public static Lanes512<T> MulAdd(Lanes512<T> a, Lanes512<T> b, Lanes512<T> c) => new(typeof(T) == typeof(float)
        ? Vector512.MultiplyAddEstimate(a.value.AsSingle(), b.value.AsSingle(), c.value.AsSingle()).As<float, T>()
        : Vector512.MultiplyAddEstimate(a.value.AsDouble(), b.value.AsDouble(), c.value.AsDouble()).As<double, T>());

    public static Lanes512<T> Max(Lanes512<T> a, Lanes512<T> b) => new(Vector512.MaxNative(a.value, b.value));

    public static Lanes512<T> Sqrt(Lanes512<T> a) => new(Vector512.Sqrt(a.value));

    [MethodImpl(Jit.Inline)]
    public static Lanes512<T> Permute(Lanes512<T> a, ref readonly int firstIndex) =>
        new(Vector512.ShuffleNative(a.value.AsSingle(), Vector512.LoadUnsafe(in firstIndex)).As<float, T>());
}

internal readonly struct Lanes256<T>(Vector256<T> value) : ILanes<Lanes256<T>, T>
{
    private readonly Vector256<T> value = value;

    public T Sum => Vector128.Sum(value.GetLower() + value.GetUpper());

    public static Lanes256<T> operator +(Lanes256<T> a, Lanes256<T> b) => new(a.value + b.value);

    public static Lanes256<T> operator -(Lanes256<T> a, Lanes256<T> b) => new(a.value - b.value);

    public static Lanes256<T> operator *(Lanes256<T> a, Lanes256<T> b) => new(a.value * b.value);

    public static Lanes256<T> operator /(Lanes256<T> a, Lanes256<T> b) => new(a.value / b.value);

    public static Lanes256<T> All(T value) => new(Vector256.Create(value));

    public static Lanes256<T> Load(ref readonly T first) => new(Vector256.LoadUnsafe(in first));

    [MethodImpl(Jit.Inline)]
    public static Lanes256<T> MulAdd(Lanes256<T> a, Lanes256<T> b, Lanes256<T> c) => new(typeof(T) == typeof(float)
        ? Vector256.MultiplyAddEstimate(a.value.AsSingle(), b.value.AsSingle(), c.value.AsSingle()).As<float, T>()
        : Vector256.MultiplyAddEstimate(a.value.AsDouble(), b.value.AsDouble(), c.value.AsDouble()).As<double, T>());

    public static Lanes256<T> Max(Lanes256<T> a, Lanes256<T> b) => new(Vector256.MaxNative(a.value, b.value));

    public static Lanes256<T> Sqrt(Lanes256<T> a) => new(Vector256.Sqrt(a.value));

    [MethodImpl(Jit.Inline)]
    public static Lanes256<T> Permute(Lanes256<T> a, ref readonly int firstIndex) =>
        new(Vector256.ShuffleNative(a.value.AsSingle(), Vector256.LoadUnsafe(in firstIndex)).As<float, T>());
}

[method: MethodImpl(Jit.Inline)]
internal readonly struct Lanes128<T>(Vector128<T> value) : ILanes<Lanes128<T>, T>
{
    private readonly Vector128<T> value = value;

    public T Sum => Vector128.Sum(value);

    [MethodImpl(Jit.Inline)]
    public static Lanes128<T> operator +(Lanes128<T> a, Lanes128<T> b) => new(a.value + b.value);

    [MethodImpl(Jit.Inline)]
    public static Lanes128<T> operator -(Lanes128<T> a, Lanes128<T> b) => new(a.value - b.value);

    [MethodImpl(Jit.Inline)]
    public static Lanes128<T> operator *(Lanes128<T> a, Lanes128<T> b) => new(a.value * b.value);

    [MethodImpl(Jit.Inline)]
    public static Lanes128<T> operator /(Lanes128<T> a, Lanes128<T> b) => new(a.value / b.value);

    [MethodImpl(Jit.Inline)]
    public static Lanes128<T> All(T value) => new(Vector128.Create(value));

    [MethodImpl(Jit.Inline)]
    public static Lanes128<T> Load(ref readonly T first) => new(Vector128.LoadUnsafe(in first));

    [MethodImpl(Jit.Inline)]
    public static Lanes128<T> MulAdd(Lanes128<T> a, Lanes128<T> b, Lanes128<T> c) => new(
        PackedSimd.IsSupported ? a.value * b.value + c.value
        : typeof(T) == typeof(float)
            ? Vector128.MultiplyAddEstimate(a.value.AsSingle(), b.value.AsSingle(), c.value.AsSingle()).As<float, T>()
            : Vector128.MultiplyAddEstimate(a.value.AsDouble(), b.value.AsDouble(), c.value.AsDouble()).As<double, T>());

    [MethodImpl(Jit.Inline)]
    public static Lanes128<T> Max(Lanes128<T> a, Lanes128<T> b) => new(Vector128.MaxNative(a.value, b.value));

    [MethodImpl(Jit.Inline)]
    public static Lanes128<T> Sqrt(Lanes128<T> a) => new(Vector128.Sqrt(a.value));

    [MethodImpl(Jit.Inline)]
    public static Lanes128<T> Permute(Lanes128<T> a, ref readonly int firstIndex) =>
        new(Vector128.ShuffleNative(a.value.AsSingle(), Vector128.LoadUnsafe(in firstIndex)).As<float, T>());
}
