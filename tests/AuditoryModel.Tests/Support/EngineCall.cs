using System.Runtime.InteropServices;
using AuditoryModel.Native;

namespace AuditoryModel.Tests;

/// <summary>One call of the entry point behind <c>auditory_call</c>, in this process, read back from its C structures.</summary>
internal sealed unsafe record EngineCall(
    Status Status, string? Error, string[] Warnings, Dictionary<string, object?[]> Columns, string Kinds, float[] Matrix)
{
    public static EngineCall Of(string function, params (string Name, string Value)[] options) => Of(function, null, options);

    public static EngineCall Of(string function, float[]? samples, params (string Name, string Value)[] options)
    {
        string[] texts = [function, .. options.Select(option => option.Name), .. options.Select(option => option.Value)];
        nint[] utf8 = Array.ConvertAll(texts, Marshal.StringToCoTaskMemUTF8);
        NativeResult* result = null;
        try
        {
            fixed (nint* pointers = utf8)
            fixed (float* first = samples)
            {
                var request = new NativeRequest
                {
                    Function = (byte*)pointers[0],
                    OptionCount = options.Length,
                    OptionNames = (byte**)pointers + 1,
                    OptionValues = (byte**)pointers + 1 + options.Length,
                    Samples = first,
                    Frames = samples?.Length ?? 0,
                    Channels = 1,
                    FrameStride = 1,
                    RateHz = 44_100,
                };
                delegate* unmanaged<NativeRequest*, NativeResult**, double*, Status> call = &Exports.Call;
                var status = call(&request, &result, null);
                return Read(status, *result);
            }
        }
        finally
        {
            Array.ForEach(utf8, Marshal.FreeCoTaskMem);
            NativeMemory.Free(result is null ? null : result->Matrix);
            NativeMemory.Free(result);
        }
    }

    private static EngineCall Read(Status status, NativeResult result)
    {
        var columns = new Dictionary<string, object?[]>();
        foreach (var column in new ReadOnlySpan<NativeColumn>(result.Columns, (int)result.ColumnCount))
        {
            columns[Text(column.Name)!] = column.Numbers is null
                ? [.. Texts(column.Texts, column.Length)]
                : [.. new ReadOnlySpan<double>(column.Numbers, (int)column.Length).ToArray().Cast<object>()];
        }

        float[] matrix = new ReadOnlySpan<float>(result.Matrix, (int)(result.MatrixRows * result.MatrixColumns)).ToArray();
        string[] warnings = [.. Texts(result.Warnings, result.WarningCount).OfType<string>()];
        return new(status, Text(result.Error), warnings, columns, Text(result.ColumnKinds)!, matrix);
    }

    private static string?[] Texts(byte** texts, long count) =>
        Array.ConvertAll(new ReadOnlySpan<nint>(texts, (int)count).ToArray(), Marshal.PtrToStringUTF8);

    private static string? Text(byte* utf8) => Marshal.PtrToStringUTF8((nint)utf8);
}
