using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>Zeroed memory that starts on a cache line, so that no vector load straddles two.</summary>
internal sealed class AlignedBuffer<T>
    where T : unmanaged
{
    private const int LineBytes = 64;
    private readonly T[] array;
    private readonly int offset;
    private readonly int length;

    public AlignedBuffer(int length)
    {
        int size = Unsafe.SizeOf<T>();
        array = GC.AllocateArray<T>(length + LineBytes / size, pinned: true);
        offset = (int)(-(long)Marshal.UnsafeAddrOfPinnedArrayElement(array, 0) & (LineBytes - 1)) / size;
        this.length = length;
    }

    public Span<T> Span
    {
        [MethodImpl(Jit.Inline)]
        get => new(array, offset, length);
    }

    /// <summary>The <paramref name="index"/>th run of <paramref name="size"/> values.</summary>
    [MethodImpl(Jit.Inline)]
    public Span<T> Part(int index, int size) => Span.Slice(index * size, size);
}
