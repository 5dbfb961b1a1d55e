using System.Runtime.InteropServices;
using System.Text;

namespace AuditoryModel.Native;

/// <summary>Lays a result out in one block from malloc, so that C can free it, even after a fork.</summary>
internal sealed unsafe class ResultBlock
{
    private const int Word = 8;
    private byte* next;

    private ResultBlock(long bytes) => next = (byte*)NativeMemory.AllocZeroed((nuint)bytes);

    /// <summary>The result takes over the table's matrix.</summary>
    public static NativeResult* Write(Table table, List<string> warnings, string? error)
    {
        long bytes = sizeof(NativeResult) + TextBytes(error) + TextsBytes(warnings) + table.Columns.Sum(ColumnBytes);
        var block = new ResultBlock(bytes);
        var result = (NativeResult*)block.Take(sizeof(NativeResult));
        result->Error = block.Add(error);
        result->WarningCount = warnings.Count;
        result->Warnings = block.Add(warnings);
        result->ColumnCount = table.Columns.Count;
        result->Columns = (NativeColumn*)block.Take(table.Columns.Count * sizeof(NativeColumn));
        for (int c = 0; c < table.Columns.Count; c++)
            result->Columns[c] = block.Add(table.Columns[c]);
        if (table.Matrix is { } matrix)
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

    private static long ColumnBytes(Column column) =>
        sizeof(NativeColumn) + TextBytes(column.Name) + TextsBytes(column.Texts ?? []) + Word * (column.Numbers?.LongLength ?? 0);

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

    private NativeColumn Add(Column column)
    {
        byte* name = Add(column.Name);
        if (column.Texts is { } texts)
            return new() { Name = name, Length = texts.Length, Texts = Add(texts) };
        double[] numbers = column.Numbers!;
        double* copy = (double*)Take(numbers.LongLength * Word);
        numbers.CopyTo(new Span<double>(copy, numbers.Length));
        return new() { Name = name, Length = numbers.Length, Numbers = copy };
    }
}
