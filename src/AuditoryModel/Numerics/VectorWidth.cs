using System.Runtime.Intrinsics;

namespace AuditoryModel;

/// <summary>A SIMD width. The value is the number of floats in one vector.</summary>
internal enum VectorWidth
{
    Bits128 = 4,
    Bits256 = 8,
    Bits512 = 16,
}

internal static class VectorWidths
{
    public static VectorWidth Best =>
        Vector512.IsHardwareAccelerated ? VectorWidth.Bits512
        : Vector256.IsHardwareAccelerated ? VectorWidth.Bits256
        : VectorWidth.Bits128;
}
