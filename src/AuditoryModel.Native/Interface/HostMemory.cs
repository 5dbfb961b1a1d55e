using System.Runtime.InteropServices;

namespace AuditoryModel.Native;

/// <summary>
/// Memory that the caller frees without the engine's help, even after a fork. It is from malloc, or on Windows, where each C
/// library has its own malloc, from LocalAlloc.
/// </summary>
internal static unsafe class HostMemory
{
    public static byte* Zeroed(long bytes)
    {
        byte* block = (byte*)Marshal.AllocHGlobal((nint)bytes);
        NativeMemory.Clear(block, (nuint)bytes);
        return block;
    }

    public static void Free(void* block) => Marshal.FreeHGlobal((nint)block);
}
