using System.Text;

namespace AuditoryModel.Native;

/// <summary>Lays a result out in one block of <see cref="HostMemory"/>.</summary>
internal sealed unsafe class ResultBlock
{
    private const int Word = 8;
    private byte* next;

    private ResultBlock(long bytes) => next = HostMemory.Zeroed(bytes);

    /// <summary>The result takes over the call's matrix.</summary>
    public static NativeResult* Write(ProgramCall call)
    {
        string kinds = string.Concat(call.Columns.Select(column => column.Kind));
        long bytes = sizeof(NativeResult) + TextBytes(call.Error) + TextsBytes(call.Warnings) + TextBytes(kinds)
            + call.Columns.Sum(ColumnBytes);
        var block = new ResultBlock(bytes);
        var result = (NativeResult*)block.Take(sizeof(NativeResult));
        result->Error = block.Add(call.Error);
        result->WarningCount = call.Warnings.Count;
        result->Warnings = block.Add(call.Warnings);
        result->ColumnKinds = block.Add(kinds);
        result->ColumnCount = call.Columns.Count;
        result->Columns = (NativeColumn*)block.Take(call.Columns.Count * sizeof(NativeColumn));
        for (int c = 0; c < call.Columns.Count; c++)
            result->Columns[c] = block.Add(call.Columns[c]);
        if (call.Floats is { } matrix)
        {
            result->MatrixRows = matrix.Rows;
            result->MatrixColumns = matrix.Columns;
            result->MatrixRateHz = matrix.RateHz;
            result->Matrix = matrix.Release();
        }

        return result;
    }

    private static long TextBytes(string? text) => text is null ? 0 : (Encoding.UTF8.GetByteCount(text) / Word + 1) * Word;

    private static long TextsBytes(IReadOnlyList<string?> texts) => texts.Sum(text => Word + TextBytes(text));

    private static long ColumnBytes(Cells column) =>
        sizeof(NativeColumn) + TextBytes(column.Name) + TextsBytes(column.Texts) + Word * (long)column.Numbers.Count;

    private byte* Take(long bytes)
    {
        byte* start = next;
        next += bytes;
        return start;
    }

    private byte* Add(string? text)
    {
        if (text is null)
            return null;
        int bytes = (int)TextBytes(text);
        byte* start = Take(bytes);
        Encoding.UTF8.GetBytes(text, new Span<byte>(start, bytes));
        return start;
    }

    private byte** Add(IReadOnlyList<string?> texts)
    {
        byte** pointers = (byte**)Take((long)texts.Count * Word);
        for (int i = 0; i < texts.Count; i++)
            pointers[i] = Add(texts[i]);
        return pointers;
    }

    private NativeColumn Add(Cells column)
    {
        byte* name = Add(column.Name);
        if (column.IsText)
            return new() { Name = name, Length = column.Texts.Count, Texts = Add(column.Texts) };
        double* copy = (double*)Take((long)column.Numbers.Count * Word);
        column.Numbers.CopyTo(new Span<double>(copy, column.Numbers.Count));
        return new() { Name = name, Length = column.Numbers.Count, Numbers = copy };
    }
}
