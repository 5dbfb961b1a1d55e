using System.Runtime.InteropServices;

namespace AuditoryModel.Native;

// These mirror native/auditory.h, field for field.
internal enum Status
{
    Ok,
    BadInput,
    Stopped,
    Failed,
}

[StructLayout(LayoutKind.Sequential)]
internal unsafe struct NativeRequest
{
    public byte* Function;
    public long OptionCount;
    public byte** OptionNames;
    public byte** OptionValues;
    public float* Samples;
    public long Frames;
    public long Channels;
    public long FrameStride;
    public long ChannelStride;
    public double RateHz;
    public delegate* unmanaged<void*, int> ShouldStop;
    public void* Context;
}

[StructLayout(LayoutKind.Sequential)]
internal unsafe struct NativeColumn
{
    public byte* Name;
    public long Length;
    public double* Numbers;
    public byte** Texts;
}

[StructLayout(LayoutKind.Sequential)]
internal unsafe struct NativeResult
{
    public byte* Error;
    public long WarningCount;
    public byte** Warnings;
    public long ColumnCount;
    public NativeColumn* Columns;
    public float* Matrix;
    public long MatrixRows;
    public long MatrixColumns;
    public double MatrixRateHz;
    public byte* ColumnKinds;
}
